import { BLANK, CHOICES, type State, type Tab } from "../state/State.js";
import { hintOf, optionsOf, TABS } from "../tabs.js";
import { byId, element, fieldOf } from "./dom.js";

const FIELDS = Object.keys(BLANK).filter((name) => name !== "tab" && name !== "chosen") as (keyof State)[];

/** Adds the tabs, and the choices that come from the libraries. `select` is called with the tab that the user picks. */
export function buildForm(select: (tab: Tab) => void): void {
  for (const name of ["order", "dialect"] as const) {
    for (const value of CHOICES[name]) if (value) fieldOf(name).append(element("option", {}, [value]));
  }
  const tabs = CHOICES.tab.map((name, i) => {
    const onkeydown = ({ key }: KeyboardEvent) => {
      const index = { ArrowLeft: i - 1, ArrowRight: (i + 1) % tabs.length, Home: 0, End: -1 }[key];
      if (index === undefined) return;
      tabs.at(index)?.focus();
      tabs.at(index)?.click();
    };
    return element("button", { id: name, role: "tab", onclick: () => select(name), onkeydown }, [
      TABS[name].title,
    ]);
  }) as HTMLElement[];
  byId("tabs").append(...tabs);
}

/** `state`, with what the fields hold now. */
export function readForm(state: State): State {
  const values = FIELDS.map((name) => [
    name,
    typeof BLANK[name] === "boolean" ? fieldOf(name).checked : fieldOf(name).value,
  ]);
  return { ...state, ...Object.fromEntries(values) };
}

/** Fills the fields. The caret of one that changes goes to where its text does. */
export function writeForm(state: State): void {
  for (const name of FIELDS) {
    const field = fieldOf(name);
    const [old, value] = [field.value, state[name]];
    if (typeof value === "boolean") field.checked = value;
    else if (value !== old) {
      let kept = 0;
      while (kept < Math.min(old.length, value.length) && old.at(-1 - kept) === value.at(-1 - kept)) kept++;
      field.value = value;
      if (field === document.activeElement)
        field.setSelectionRange?.(value.length - kept, value.length - kept);
    }
  }
  for (const name of CHOICES.tab) {
    Object.assign(byId(name), {
      ariaSelected: String(name === state.tab),
      tabIndex: name === state.tab ? 0 : -1,
    });
  }
  byId("panel").setAttribute("aria-labelledby", state.tab);
  byId("panel").classList.toggle("review", state.tab === "review");
}

/** Shows the hint and the options that go with `state`. */
export function showOptions(state: State): void {
  const options = optionsOf(state);
  for (const name of FIELDS) {
    const label = fieldOf(name).closest<HTMLElement>("label");
    if (label) label.hidden = !options.includes(name);
  }
  byId("hint").textContent = hintOf(state);
}
