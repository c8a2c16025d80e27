import { exampleOf, withExample } from "./examples.js";
import { withEvidentFormat } from "./review/formatTip.js";
import { show } from "./show.js";
import { browserHost, deleteOldEntries } from "./state/browserHost.js";
import { writeLink } from "./state/link.js";
import { Session } from "./state/Session.js";
import { type State, touching } from "./state/State.js";
import { sharedPart } from "./state/sharedPart.js";
import type { Actions } from "./view/Actions.js";
import { byId } from "./view/dom.js";
import { applyToForm, buildForm, readForm, writeForm } from "./view/form.js";
import { copy, notify } from "./view/notify.js";
import { shownCode } from "./view/showCode.js";

/** Browsers drop longer addresses. */
const MAX_LINK_LENGTH = 2_000_000;
/** A list this long is judged when typing in it pauses. */
const LONG_TEXT = 100_000;

const session = new Session(browserHost, (isSaved) => {
  byId("unsaved").hidden = isSaved;
});
/** Runs while edits of a long list are only collected, and not yet read from the form. */
let editTimer: number | undefined;
/** The fields of those edits. */
const edited = new Set<string>();
let addressTimer: number | undefined;

const actions: Actions = {
  choose: (chosen) => change({ ...current(), chosen }, false),
  edit(fields, takesFocus = true) {
    takeEdits();
    if (takesFocus) applyToForm(fields);
    open(touching({ ...current(), ...fields }, Object.keys(fields)));
  },
};

function current(): State {
  const { tab, states } = session.workspace;
  return states[tab] ?? exampleOf(tab);
}

function change(state: State, isEdit: boolean): void {
  session.change(state, isEdit);
  clearTimeout(addressTimer);
  addressTimer = setTimeout(writeAddress, 200);
}

function open(state: State, isEdit = true): void {
  change(state, isEdit);
  draw();
}

function draw(): void {
  writeForm(current(), session.id);
  show(current(), actions);
}

function onEdit(field: string, length: number): void {
  edited.add(field);
  clearTimeout(editTimer);
  editTimer = setTimeout(takeEdits, length > LONG_TEXT ? 250 : 0);
}

function takeEdits(): void {
  if (editTimer === undefined) return;
  clearTimeout(editTimer);
  editTimer = undefined;
  const next = touching(readForm(current()), [...edited]);
  edited.clear();
  open(withEvidentFormat(withExample(current(), next)));
}

/** Puts the tab in view into the address, and says whether it fits there. */
async function writeAddress(): Promise<boolean> {
  const { workspace } = session;
  const fragment = await writeLink(sharedPart(current()));
  const fits = fragment.length < MAX_LINK_LENGTH;
  if (workspace === session.workspace && browserHost.entry().id === session.id)
    history.replaceState(history.state, "", fits ? fragment : "#");
  return fits;
}

async function enter(): Promise<void> {
  takeEdits();
  clearTimeout(addressTimer);
  // Text that is typed while an entry is being read would belong to neither.
  byId("panel").inert = true;
  const result = await session.enter();
  if (!result) return;
  byId("panel").inert = false;
  draw();
  notify(result.isLinkDamaged ? "This link is damaged or has a newer format, so it was not opened." : "");
}

function leave(event: Event): void {
  takeEdits();
  if (!session.leave()) event.preventDefault();
}

buildForm(onEdit, (tab) => {
  takeEdits();
  open(session.workspace.states[tab] ?? exampleOf(tab), false);
});
byId("form").oninput = ({ target }) => {
  // An editor reports its own changes, and a row of the results is not a field.
  if (!(target as HTMLElement).matches("[name]:not([name=choice])")) return;
  onEdit((target as HTMLInputElement).name, 0);
  takeEdits();
};
byId("form").onsubmit = (event) => event.preventDefault();
byId("compare").onclick = () => {
  takeEdits();
  const { compares, before, after } = current();
  // An edited copy is kept while it is hidden.
  open({
    ...current(),
    compares: !compares,
    after: compares ? (after === before ? "" : after) : after || before,
  });
};
byId("share").onclick = async () => {
  takeEdits();
  if (await writeAddress()) await copy(location.href, "link");
  else notify("There is too much text for a link.");
};
byId("copy").onclick = () => copy(shownCode(), "code");
// After the first click of two, another button may have moved under the pointer.
addEventListener(
  "click",
  (event) => {
    if (event.detail > 1 && (event.target as Element).closest("button.offer")) event.stopPropagation();
  },
  { capture: true },
);
addEventListener("beforeunload", leave);
addEventListener("pagehide", leave);
addEventListener("popstate", enter);
// If the store cannot be used, the first save says so.
enter().then(() => deleteOldEntries().catch(() => {}));
