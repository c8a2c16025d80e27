import type { Fault } from "../Fault.js";
import type { Offer, Tip } from "../Offer.js";
import type { Actions } from "./Actions.js";
import { byId, element, textOf } from "./dom.js";
import { editors } from "./form.js";

/** Shows what is wrong next to its field, with invalid syntax underlined. Without a fault, clears it. */
export function showFault(fault: Fault | undefined, edit: Actions["edit"]): void {
  const parts: Node[] = fault ? [element("p", {}, [fault.message])] : [];
  if (fault?.place) {
    const { source, offset } = fault.place;
    const [character = " "] = source.slice(offset, offset + 2);
    const after = source.slice(offset + character.length, offset + 200);
    parts.unshift(
      element("pre", {}, [source.substring(offset - 200, offset), element("mark", {}, [character]), after]),
    );
  }
  for (const offer of fault?.offers ?? []) parts.push(buttonFor(offer, edit));

  const box = byId("error");
  const fields: string[] = fault?.fields ?? [];
  const anchor = byId(fault?.fields.find((name) => editors.has(name)) ?? "rules");
  if (anchor.nextElementSibling !== box) anchor.after(box);
  box.replaceChildren(...parts);

  let hasFocus = false;
  for (const field of byId("form").querySelectorAll<HTMLInputElement>("input:not([type])")) {
    field.ariaInvalid = String(fields.includes(field.name));
    hasFocus ||= fields.includes(field.name) && field === document.activeElement;
  }
  for (const [name, editor] of editors) {
    editor.markInvalid(fields.includes(name));
    hasFocus ||= fields.includes(name) && editor.hasFocus;
  }
  // Whoever types in another field must not be taken away from it.
  if (hasFocus) box.scrollIntoView({ block: "nearest" });
}

/** Shows a tip above the results and any advice. Without one, clears it. */
export function showTip(tip: Tip | undefined, edit: Actions["edit"]): void {
  byId("tip").replaceChildren(
    ...(tip
      ? [element("span", {}, [tip.message]), ...tip.offers.map((offer) => buttonFor(offer, edit))]
      : []),
  );
}

function buttonFor({ label, text, edit: fields }: Offer, edit: Actions["edit"]): HTMLElement {
  const children = text === undefined ? [label] : [label, textOf(text, "")];
  return element("button", { type: "button", className: "offer", onclick: () => edit(fields) }, children);
}
