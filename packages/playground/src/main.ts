import { exampleOf, withExample } from "./examples.js";
import { type Actions, show } from "./show.js";
import { Drafts } from "./state/Drafts.js";
import { readLink, writeLink } from "./state/link.js";
import { BLANK, type State, type Tab } from "./state/State.js";
import { Undo } from "./state/Undo.js";
import { byId } from "./view/dom.js";
import { buildForm, readForm, writeForm } from "./view/form.js";
import { copy, notify } from "./view/notify.js";
import { shownCode } from "./view/showCode.js";

/** Browsers drop longer addresses. */
const MAX_LINK_LENGTH = 2_000_000;
/** A list this long is judged when typing in it pauses. */
const LONG_TEXT = 100_000;

const drafts = new Drafts();
const undos = new Map<Tab, Undo>();
let state = BLANK;
/** The id of the history entry that `state` belongs to. */
let entry = "";
/** Runs while edits are only collected, and not yet read from the form. */
let editTimer: number | undefined;
let hasEdits = false;
let saveTimer: number | undefined;

const actions: Actions = {
  choose: (chosen) => change({ ...state, chosen }),
  edit(fields) {
    undoOf(state.tab).note(state);
    open({ ...state, ...fields });
    byId(Object.keys(fields)[0]).focus();
  },
};

function change(next: State): void {
  state = next;
  drafts.set(state);
  drafts.unsaved.set(entry, state);
  byId<HTMLButtonElement>("undo").disabled = !undoOf(state.tab).canStep(false);
  byId<HTMLButtonElement>("redo").disabled = !undoOf(state.tab).canStep(true);
  clearTimeout(saveTimer);
  saveTimer = setTimeout(save, 200);
}

function open(next: State): void {
  change(next);
  writeForm(state);
  show(state, actions);
}

function takeEdits(): void {
  clearTimeout(editTimer);
  editTimer = undefined;
  if (!hasEdits) return;
  hasEdits = false;
  open(withExample(state, readForm(state)));
}

function undoOf(tab: Tab): Undo {
  const undo = undos.get(tab) ?? new Undo();
  undos.set(tab, undo);
  return undo;
}

function stepBack(event: Event, isForward: boolean): void {
  event.preventDefault();
  takeEdits();
  const other = undoOf(state.tab).step(state, isForward);
  if (other) open(other);
}

/** Puts the state into the address, and says whether it fits there. */
async function save(): Promise<boolean> {
  const saved = state;
  const fragment = await writeLink(saved);
  const fits = fragment.length < MAX_LINK_LENGTH;
  if (saved !== state || history.state?.entry !== entry) return fits;
  history.replaceState({ entry }, "", fits ? fragment : "#");
  if (fits) drafts.unsaved.delete(entry);
  const isStored = drafts.store();
  if (!fits) notify(`There is too much text for a link${isStored ? "" : ", or to keep over a reload"}.`);
  return fits;
}

/** Opens the current history entry. */
async function load(): Promise<void> {
  takeEdits();
  clearTimeout(saveTimer);
  const id: string = history.state?.entry ?? String(Math.random());
  history.replaceState({ entry: id }, "");
  const { hash } = location;
  const unsaved = drafts.unsaved.get(id);
  const own = unsaved ?? (await readLink(hash));
  if (history.state?.entry !== id) return;

  entry = id;
  const draft = own && drafts.get(own.tab);
  if (draft && JSON.stringify(draft) !== JSON.stringify(own)) undoOf(draft.tab).note(draft);
  open(own ?? drafts.get(drafts.tab) ?? exampleOf(drafts.tab));
  if (!unsaved) {
    // The address stays as it came until something changes.
    clearTimeout(saveTimer);
    if (hash) drafts.unsaved.delete(id);
  }
  notify(hash && !own ? "This link is damaged or has a newer format, so it was not opened." : "");
}

buildForm((tab) => {
  takeEdits();
  open(drafts.get(tab) ?? exampleOf(tab));
});
byId("form").oninput = (event) => {
  const { name, localName } = event.target as HTMLInputElement;
  if (name === "choice") return;
  const { inputType } = event as InputEvent;
  undoOf(state.tab).note(state, inputType && `${name} ${inputType}`);
  const isList = localName === "textarea";
  const isLong = isList && (state[name as keyof State] as string).length > LONG_TEXT;
  hasEdits = true;
  // Inserted text can come as one event for each line. The first is shown at once, and the others together.
  if (!isLong && !(isList && editTimer)) takeEdits();
  clearTimeout(editTimer);
  editTimer = setTimeout(takeEdits, isLong ? 250 : 0);
};
byId("form").onsubmit = (event) => event.preventDefault();
byId("undo").onclick = (event) => stepBack(event, false);
byId("redo").onclick = (event) => stepBack(event, true);
byId("share").onclick = async () => {
  takeEdits();
  if (await save()) await copy(location.href, "link");
};
byId("copy").onclick = () => copy(shownCode(), "code");
addEventListener("keydown", (event) => {
  const key = event.key?.toLowerCase();
  const isUndoKey =
    !event.altKey && ((event.ctrlKey && /^[yz]$/.test(key)) || (event.metaKey && key === "z"));
  if (isUndoKey) stepBack(event, key === "y" || event.shiftKey);
});
addEventListener("beforeinput", (event) => {
  if (event.inputType.startsWith("history")) stepBack(event, event.inputType === "historyRedo");
});
addEventListener("pagehide", () => {
  takeEdits();
  drafts.store();
});
addEventListener("popstate", load);
load();
