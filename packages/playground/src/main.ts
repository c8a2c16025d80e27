import { byId, element } from "./dom.js";
import { readLink, writeLink } from "./link.js";
import { BLANK, type State, type Tab } from "./State.js";
import { showError } from "./showError.js";
import { showResults } from "./showResults.js";
import { TABS } from "./tabs.js";

/** Browsers drop longer addresses. */
const MAX_LINK_LENGTH = 2_000_000;
/** A list this long is judged when typing in it pauses. */
const LONG_TEXT = 100_000;

const form = byId<HTMLFormElement>("form");
const fields = [...form.elements] as HTMLInputElement[];
const names = Object.keys(TABS) as Tab[];
/** What the user left on each tab. */
const drafts = new Map<Tab, State>();
let state = BLANK;
let candidates: string[] = [];
let showTimer: number | undefined;
let saveTimer: number | undefined;

function exampleOf(tab: Tab): State {
  return { ...BLANK, tab, rule: TABS[tab].rule, candidates: TABS[tab].candidates.join("\n") };
}

function open(next: State): void {
  const { hint, options } = TABS[next.tab];
  for (const field of fields) {
    const value = next[field.name as keyof State];
    Object.assign(field, typeof value === "boolean" ? { checked: value } : { value });
    const option = field.closest<HTMLElement>("#options label");
    if (option) option.hidden = !options.includes(field.name as keyof State);
  }
  for (const name of names) {
    Object.assign(byId(name), {
      ariaSelected: String(name === next.tab),
      tabIndex: name === next.tab ? 0 : -1,
    });
  }
  byId("panel").setAttribute("aria-labelledby", next.tab);
  byId("hint").textContent = hint;
  judge(next);
}

function judge(next: State, isUrgent = true): void {
  if (next.candidates !== state.candidates)
    candidates = next.candidates ? next.candidates.replace(/\n$/, "").split("\n") : [];
  state = next;
  drafts.set(state.tab, state);
  clearTimeout(showTimer);
  if (isUrgent) show();
  else showTimer = setTimeout(show, 250);
}

function show(): void {
  try {
    showResults(TABS[state.tab].judge(state, candidates));
    showError();
  } catch (error) {
    showResults();
    showError(error as Error);
  }
}

function notify(message: string): void {
  byId("notice").textContent = message;
}

/** Puts the state into the address, and says whether it fits there. */
async function save(): Promise<boolean> {
  const saved = state;
  const fragment = await writeLink(saved);
  const fits = fragment.length < MAX_LINK_LENGTH;
  if (saved === state) history.replaceState(null, "", fits ? fragment : "#");
  if (!fits) notify("There is too much text for a link.");
  return fits;
}

function saveSoon(): void {
  notify("");
  clearTimeout(saveTimer);
  saveTimer = setTimeout(save, 200);
}

async function load(): Promise<void> {
  clearTimeout(saveTimer);
  const linked = await readLink(location.hash);
  open(linked ?? exampleOf("strings"));
  notify(
    location.hash && !linked
      ? "This link is damaged or of a newer format, so an example is shown instead."
      : "",
  );
}

async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(`The ${what} is copied.`);
  } catch {
    notify(`The browser did not allow copying. Select the ${what} and copy it by hand.`);
  }
}

byId("tabs").append(
  ...names.map((name, i) => {
    const onclick = () => {
      open(drafts.get(name) ?? exampleOf(name));
      saveSoon();
    };
    const onkeydown = ({ key }: KeyboardEvent) => {
      const index = { ArrowLeft: i - 1, ArrowRight: (i + 1) % names.length, Home: 0, End: -1 }[key];
      if (index === undefined) return;
      const tab = byId(names.at(index) as Tab);
      tab.focus();
      tab.click();
    };
    return element("button", { id: name, role: "tab", onclick, onkeydown }, [TABS[name].title]);
  }),
);
form.oninput = ({ target }) => {
  const { name, type, checked, value } = target as HTMLInputElement;
  judge({ ...state, [name]: type === "checkbox" ? checked : value }, value.length < LONG_TEXT);
  saveSoon();
};
form.onsubmit = (event) => event.preventDefault();
byId("share").onclick = async () => (await save()) && copy(location.href, "link");
byId("copy").onclick = () => copy(byId("code").textContent, "code");
addEventListener("hashchange", load);
load();
