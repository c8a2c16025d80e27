import { show } from "./show.js";
import { Drafts } from "./state/Drafts.js";
import { readLink, writeLink } from "./state/link.js";
import { BLANK, type State, type Tab } from "./state/State.js";
import { Undo } from "./state/Undo.js";
import { exampleOf } from "./tabs.js";
import { byId } from "./view/dom.js";
import { buildForm, readForm, writeForm } from "./view/form.js";
import { copy, notify } from "./view/notify.js";

/** Browsers drop longer addresses. */
const MAX_LINK_LENGTH = 2_000_000;
/** A list this long is judged when typing in it pauses. */
const LONG_TEXT = 100_000;

const drafts = new Drafts();
const undos = new Map<Tab, Undo>();
let state = BLANK;
/** Runs while edits are only collected, and not yet read from the form. */
let editTimer: number | undefined;
let hasEdits = false;
let saveTimer: number | undefined;

function change(next: State): void {
  state = next;
  drafts.set(state);
  clearTimeout(saveTimer);
  saveTimer = setTimeout(save, 200);
}

function choose(chosen: string): void {
  change({ ...state, chosen });
}

function open(next: State): void {
  change(next);
  writeForm(state);
  show(state, choose);
}

function takeEdits(): void {
  clearTimeout(editTimer);
  editTimer = undefined;
  if (!hasEdits) return;
  hasEdits = false;
  change(readForm(state));
  show(state, choose);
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
  if (saved !== state) return fits;
  drafts.fragment = fits ? fragment : "";
  history.replaceState(null, "", drafts.fragment || "#");
  const isStored = drafts.store();
  if (!fits) notify(`There is too much text for a link${isStored ? "" : ", or to keep over a reload"}.`);
  return fits;
}

async function load(): Promise<void> {
  takeEdits();
  clearTimeout(saveTimer);
  const { hash } = location;
  const isOwn = !hash || (hash === drafts.fragment && !!drafts.get(drafts.tab));
  const linked = isOwn ? undefined : await readLink(hash);
  const draft = linked && drafts.get(linked.tab);
  if (draft) undoOf(draft.tab).note(draft, "link");
  open(linked ?? drafts.get(drafts.tab) ?? exampleOf(drafts.tab));
  // The address stays as it came until something changes.
  clearTimeout(saveTimer);
  if (!isOwn && !linked) notify("This link is damaged or of a newer format, so it was not opened.");
}

buildForm((tab) => {
  takeEdits();
  open(drafts.get(tab) ?? exampleOf(tab));
});
byId("form").oninput = (event) => {
  const { name, localName } = event.target as HTMLInputElement;
  if (name === "choice") return;
  undoOf(state.tab).note(state, `${name} ${(event as InputEvent).inputType}`);
  const isList = localName === "textarea";
  const isLong = isList && (state[name as keyof State] as string).length > LONG_TEXT;
  hasEdits = true;
  // Inserted text can come as one event for each line. The first is shown at once, and the others together.
  if (!isLong && !(isList && editTimer)) takeEdits();
  clearTimeout(editTimer);
  editTimer = setTimeout(takeEdits, isLong ? 250 : 0);
};
byId("form").onsubmit = (event) => event.preventDefault();
byId("share").onclick = async () => {
  takeEdits();
  if (await save()) await copy(location.href, "link", byId("share"));
};
byId("copy").onclick = () => copy(byId("code").textContent, "code", byId("copy"));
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
addEventListener("hashchange", load);
load();
