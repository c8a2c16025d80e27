import type { Fault } from "../Fault.js";
import type { State } from "../state/State.js";
import { byId, element, textOf } from "./dom.js";

/** Shows what is wrong next to its field, with invalid syntax underlined. Without a fault, clears it. */
export function showFault(fault: Fault | undefined, edit: (fields: Partial<State>) => void): void {
  const parts: Node[] = fault ? [element("p", {}, [fault.message])] : [];
  if (fault?.place) {
    const { source, offset } = fault.place;
    const [character = " "] = source.slice(offset);
    const after = source.slice(offset + character.length, offset + 200);
    parts.unshift(
      element("pre", {}, [source.substring(offset - 200, offset), element("mark", {}, [character]), after]),
    );
  }
  const fix = fault?.fix;
  if (fix) {
    const label = fix.text.length > 80 ? ["Apply the fix"] : ["Change to ", textOf(fix.text, "")];
    parts.push(element("button", { type: "button", id: "fix", onclick: () => edit(fix.edit) }, label));
  }

  const box = byId("error");
  const list = fault?.fields.find((name) => name === "before" || name === "after");
  const anchor = list ? (byId(list).parentElement as HTMLElement) : byId("rules");
  if (anchor.nextElementSibling !== box) anchor.after(box);
  box.replaceChildren(...parts);
  if (fault) box.scrollIntoView({ block: "nearest" });
  for (const field of byId("form").querySelectorAll<HTMLInputElement>("input:not([type]), textarea")) {
    field.ariaInvalid = String(!!fault?.fields.some((name) => name === field.name));
  }
}
