import { applyEdits, type ChangeRow, explanationOf, FORMATS, lineBreakOf, type RuleLine } from "@x/review";
import { placeOf, type Remark, type Review, type Side } from "../review/Review.js";
import type { State } from "../state/State.js";
import type { Actions } from "./Actions.js";
import { byId, element, isInView, textOf } from "./dom.js";
import type { Mark } from "./Editor.js";
import { editors } from "./form.js";
import { notify } from "./notify.js";
import { pagedList } from "./pagedList.js";
import { showCode } from "./showCode.js";

type Finding = Review["findings"][number];

const PLAIN_TITLES = { "+": "Now passes", "-": "No longer passes" };

/** Where the user was in the list of dead lines, from an edit there until its review arrives. */
let place: { row: number; shown: number } | undefined;

/** Shows the review of `state`. Without one, says what it is waiting for, and clears the last unless it was just edited. */
export function showReview(
  review: Review | undefined,
  state: State,
  edit: Actions["edit"],
  waiting = "working…",
): void {
  const cureOf = (finding: Finding) => cureFor(finding, state, edit);
  byId("relation").textContent = review ? summaryOf(review, state) : waiting;
  if (review || !place)
    byId("changes").replaceChildren(...(review && !review.fault ? listsOf(review, state, cureOf) : []));
  for (const side of ["before", "after"] as const)
    editors.get(side)?.mark(review ? marksOf(review, side, cureOf) : []);
  showCode(review?.code);
  if (!review || !place) return;

  // The button that had the focus is gone, and the editor may be far away.
  if (document.activeElement === document.body) {
    const rows = deadRows();
    const next = rows[Math.min(place.row, rows.length - 1)]?.querySelector("button") ?? byId("report");
    next.focus({ preventScroll: true });
    next.scrollIntoView({ block: "nearest" });
  }
  place = undefined;
}

/** What applies the edits of a finding, if it has any. */
type Cure = { name: string; apply(): void } | undefined;

function cureFor({ kind, side, line, edits }: Finding, state: State, edit: Actions["edit"]): Cure {
  const editor = editors.get(side);
  if (!edits || !editor) return undefined;
  const apply = () => {
    // The edits were checked against the text as it was.
    if (editor.text !== state[side]) return;
    const rows = deadRows();
    place = {
      row: Math.max(
        rows.findIndex((row) => row.contains(document.activeElement)),
        0,
      ),
      shown: rows.length,
    };
    const text = applyEdits(state[side], edits, lineBreakOf(FORMATS[state.language]));
    // Whoever takes the advice for a format has chosen that format.
    edit({ [side]: text, language: state.language }, isInView(byId(side)));
    const done =
      kind === "blocked"
        ? "The edit is applied."
        : edits.length > 1
          ? "The lines are deleted."
          : `Line ${line} is deleted.`;
    notify(done, { label: "Undo", run: () => editor.text === text && editor.undo() });
  };
  return {
    name: kind === "blocked" ? "Apply the edit" : edits.length > 1 ? "Delete the lines" : "Delete the line",
    apply,
  };
}

function deadRows(): Element[] {
  return Array.from(byId("changes").querySelectorAll(".dead-lines .finding"));
}

function summaryOf({ fault, findings, changes, isPartial }: Review, { compares }: State): string {
  if (fault) return "waiting for valid rules";
  if (!compares) {
    const count = findings.length === 1 ? "1 finding" : `${findings.length || "no"} findings`;
    return isPartial ? `too hard to finish here${findings.length ? `; ${count} so far` : ""}` : count;
  }
  if (!changes) return "too hard to compare here";
  const { length } = changes;
  return length
    ? `${length} ${length > 1 ? "changes, each" : "change,"} with one example`
    : "no name gets another result";
}

function marksOf(
  { errors, warnings, findings }: Review,
  side: Side,
  cureOf: (finding: Finding) => Cure,
): Mark[] {
  const own = <Item extends { side: Side }>(items: Item[]) => items.filter((item) => item.side === side);
  return [
    ...own(errors).map(({ line, message }): Mark => ({ line, message, severity: "error" })),
    ...own(warnings).map(({ line, message }): Mark => ({ line, message, severity: "warning" })),
    ...own(findings).map((finding): Mark => {
      const cure = cureOf(finding);
      const markClass = finding.kind === "suspect" ? "" : "dead";
      return {
        line: finding.line,
        message: `This line ${explanationOf(finding)}`,
        severity: "warning",
        markClass,
        actions: cure ? [cure] : [],
      };
    }),
  ];
}

function listsOf(
  { warnings, findings, changes = [], events = [] }: Review,
  state: State,
  cureOf: (finding: Finding) => Cure,
): HTMLElement[] {
  const shown = findings.filter(({ isRepeat }) => !isRepeat);
  const [suspect, dead] = [true, false].map((wanted) =>
    shown.filter(({ kind }) => (kind === "suspect") === wanted),
  );
  const titles = Object.entries(FORMATS[state.language]?.titles ?? PLAIN_TITLES);
  const drawFinding = (finding: Finding) => findingRow(finding, state, cureOf(finding));
  return [
    ...(warnings.length
      ? [pagedList("warnings", "Warnings", warnings, (each) => warningRow(each, state))]
      : []),
    ...(suspect.length ? [pagedList("suspect-lines", "Suspect lines", suspect, drawFinding)] : []),
    ...events.flatMap((event) =>
      titles.map(([sign, title]) =>
        pagedList(
          "changed",
          event ? `${title} on ${event}` : title,
          changes.filter((each) => each.sign === sign && each.event === event),
          (each) => changeRow(each, state),
        ),
      ),
    ),
    pagedList("dead-lines", "Lines that do nothing", dead, drawFinding, place?.shown),
  ];
}

function changeRow({ sign, name, before, after }: ChangeRow, state: State): HTMLElement {
  const quote = (side: Side, rule: RuleLine | undefined) =>
    element(
      "p",
      {},
      rule
        ? [linkTo(side, rule.line, state), " ", textOf(rule.pattern, "")]
        : [element("small", {}, [`${side === "before" ? "Before" : "After"}: no line matches`])],
    );
  const side = !after || (sign === "-" && before) ? "before" : "after";
  return rowOf(side, { before, after }[side]?.line ?? 1, [
    element("p", {}, [element("small", {}, ["For example "]), textOf(name, "example")]),
    quote("before", before),
    quote("after", after),
  ]);
}

function findingRow(finding: Finding, state: State, cure: Cure): HTMLElement {
  const { side, line, pattern } = finding;
  const sentence = element("p", {}, [
    linkTo(side, line, state),
    " ",
    textOf(pattern, ""),
    element("small", {}, [` ${explanationOf(finding)}`]),
  ]);
  const button =
    cure && element("button", { type: "button", className: "offer", onclick: cure.apply }, [cure.name]);
  return rowOf(side, line, button ? [sentence, button] : [sentence]);
}

function warningRow({ side, line, message }: Remark, state: State): HTMLElement {
  return rowOf(side, line, [linkTo(side, line, state), ` ${message}`]);
}

/** A row that goes to a line when it is chosen. */
function rowOf(side: Side, line: number, children: (Node | string)[]): HTMLElement {
  const onclick = ({ currentTarget, target }: Event) => {
    const selection = getSelection();
    // A click that ends a selection is for copying the text.
    const isCopying = String(selection) && (currentTarget as Node).contains(selection?.anchorNode ?? null);
    if (!isCopying && !(target as Element).closest("button")) editors.get(side)?.goTo(line);
  };
  return element("li", { className: "finding", onclick }, children);
}

function linkTo(side: Side, line: number, state: State): HTMLElement {
  const onclick = () => editors.get(side)?.goTo(line);
  return element("button", { type: "button", className: "line", onclick }, [
    `${placeOf(side, line, state)}:`,
  ]);
}
