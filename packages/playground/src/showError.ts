import { ParseError } from "@x/expression";
import { byId, element } from "./dom.js";

/** Shows what is wrong with the rule or an option, with bad syntax underlined. Without an error, clears it. */
export function showError(error?: Error): void {
  const parts: Node[] = error ? [element("p", {}, [error.message])] : [];
  if (error instanceof ParseError) {
    const { source, offset } = error;
    const [fault = " "] = source.slice(offset);
    const [before, after] = [
      source.substring(offset - 200, offset),
      source.slice(offset + fault.length, offset + 200),
    ];
    parts.unshift(element("pre", {}, [before, element("mark", {}, [fault]), after]));
  }
  byId("error").replaceChildren(...parts);
  byId("rule").ariaInvalid = String(!!error);
}
