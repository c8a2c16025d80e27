import { FORMAT_LABELS } from "../review/formatTip.js";
import { optionsOf } from "../state/optionsOf.js";
import { BLANK, CHOICES, type State, type Tab } from "../state/State.js";
import { hintOf, TABS } from "../tabs.js";
import { byId, element, fieldOf } from "./dom.js";
import { Editor } from "./Editor.js";

const LISTS = ["candidates", "before", "after"] as const;
const WITHOUT_INPUT: string[] = [...LISTS, "tab", "chosen", "compares", "untouched"];
const INPUTS = Object.keys(BLANK).filter((name) => !WITHOUT_INPUT.includes(name)) as (keyof State)[];

/** The fields for lists, by name. `buildForm` makes them. */
export const editors = new Map<keyof State, Editor>();
/** The history entry and the tab whose text the fields hold. */
let shownOwner = "";

/** Adds the tabs, the editors, and the choices that come from the libraries. `select` gets the tab that the user picks. */
export function buildForm(onEdit: (field: string, length: number) => void, select: (tab: Tab) => void): void {
  for (const name of LISTS) editors.set(name, new Editor(name, (length) => onEdit(name, length)));
  for (const name of ["order", "dialect"] as const) {
    for (const value of CHOICES[name])
      if (value)
        fieldOf(name).append(
          element("option", { value }, [value === "globstar" ? "globstar (globs)" : value]),
        );
  }
  fieldOf("language").prepend(
    ...Object.entries(FORMAT_LABELS).map(([value, label]) => element("option", { value }, [label])),
  );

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
  const values = INPUTS.map((name) => [
    name,
    typeof BLANK[name] === "boolean" ? fieldOf(name).checked : fieldOf(name).value,
  ]);
  const lists = Array.from(editors, ([name, editor]) => [name, editor.text]);
  return { ...state, ...Object.fromEntries([...values, ...lists]) };
}

/** Fills the fields with `state`, which belongs to the history entry `entry`. */
export function writeForm(state: State, entry: string | undefined): void {
  const owner = `${entry} ${state.tab}`;
  for (const name of INPUTS) {
    // A new element has no undo history, so undoing never brings in the text of another tab.
    if (owner !== shownOwner && fieldOf(name).matches("input"))
      fieldOf(name).replaceWith(fieldOf(name).cloneNode());
    const [field, value] = [fieldOf(name), state[name]];
    if (typeof value === "boolean") field.checked = value;
    else if (value !== field.value) field.value = value;
  }
  for (const [name, editor] of editors) editor.write(state[name] as string, owner);
  shownOwner = owner;

  for (const name of CHOICES.tab) {
    Object.assign(byId(name), {
      ariaSelected: String(name === state.tab),
      tabIndex: name === state.tab ? 0 : -1,
    });
  }
  const panel = byId("panel");
  panel.setAttribute("aria-labelledby", state.tab);
  panel.classList.toggle("review", state.tab === "review");
  panel.classList.toggle("comparing", state.compares);
  byId("before-label").textContent = state.compares ? "Before" : "Rules";
  byId("compare").textContent = state.compares
    ? "Review this file alone"
    : `Compare with ${state.after ? "your" : "an"} edited copy`;
}

/** Focuses the first of `fields`, which a button is about to change. Text goes in as if typed, so that it can be undone. */
export function applyToForm(fields: Partial<State>): void {
  const [[name, value]] = Object.entries(fields);
  const editor = editors.get(name as keyof State);
  (editor ?? fieldOf(name)).focus();
  if (editor || !fieldOf(name).matches("input:not([type])")) return;
  fieldOf(name).select();
  document.execCommand("insertText", false, value as string);
}

/** Shows the hint and the options that go with `state`. */
export function showOptions(state: State): void {
  const options = optionsOf(state);
  for (const name of INPUTS) {
    const label = fieldOf(name).closest<HTMLElement>("label");
    if (label) label.hidden = !options.includes(name);
  }
  byId("hint").textContent = hintOf(state);
}
