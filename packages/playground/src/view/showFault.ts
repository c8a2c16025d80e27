import type { Fault } from "../Fault.js";
import { byId, element } from "./dom.js";

/** Shows what is wrong and marks its fields, with bad syntax underlined. Without a fault, clears it. */
export function showFault(fault?: Fault): void {
  const parts: Node[] = fault ? [element("p", {}, [fault.message])] : [];
  if (fault?.place) {
    const { source, offset } = fault.place;
    const [character = " "] = source.slice(offset);
    const after = source.slice(offset + character.length, offset + 200);
    parts.unshift(
      element("pre", {}, [source.substring(offset - 200, offset), element("mark", {}, [character]), after]),
    );
  }
  byId("error").replaceChildren(...parts);
  for (const field of byId("form").querySelectorAll<HTMLInputElement>("input:not([type]), textarea")) {
    field.ariaInvalid = String(!!fault?.fields.some((name) => name === field.name));
  }
}
