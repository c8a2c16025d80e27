import { applyEdits, type ChangeRow, FORMATS, lineBreakOf, type RuleLine } from "@x/review";
import { placeOf, type Remark, type Review, type Side } from "../review/Review.js";
import type { State } from "../state/State.js";
import type { Actions } from "./Actions.js";
import { byId, element, textOf } from "./dom.js";
import type { Mark } from "./Editor.js";
import { editors } from "./form.js";
import { pagedList } from "./pagedList.js";
import { showCode } from "./showCode.js";

type Finding = Review["findings"][number];

const PLAIN_TITLES = { "+": "Now passes", "-": "No longer passes" };

/** Shows the review of `state`. Without one, clears the last and says that it is under way. */
export function showReview(review: Review | undefined, state: State, edit: Actions["edit"]): void {
  const cureOf = (finding: Finding) => cureFor(finding, state, edit);
  byId("relation").textContent = summaryOf(review, state);
  byId("changes").replaceChildren(...(review && !review.fault ? listsOf(review, state, cureOf) : []));
  for (const side of ["before", "after"] as const)
    editors.get(side)?.mark(review ? marksOf(review, side, cureOf) : []);
  showCode(review?.code);
}

/** What applies the edits of a finding, if it has any. */
type Cure = { name: string; apply(): void } | undefined;

function cureFor({ kind, side, edits }: Finding, state: State, edit: Actions["edit"]): Cure {
  if (!edits) return undefined;
  const apply = () => {
    // The edits were checked against the text as it was.
    if (editors.get(side)?.text === state[side])
      edit({ [side]: applyEdits(state[side], edits, lineBreakOf(FORMATS[state.language])) });
  };
  return {
    name: kind === "blocked" ? "Apply the edit" : edits.length > 1 ? "Delete the lines" : "Delete the line",
    apply,
  };
}

function summaryOf(review: Review | undefined, { compares }: State): string {
  if (!review) return "working…";
  if (review.fault) return "waiting for valid rules";
  if (!compares)
    return review.findings.length === 1 ? "1 finding" : `${review.findings.length || "no"} findings`;
  if (!review.changes) return "too hard to compare here";
  const { length } = review.changes;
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
        line: finding.rule.line,
        message: `This line ${finding.explanation}`,
        severity: "warning",
        markClass,
        actions: cure ? [cure] : [],
      };
    }),
  ];
}

function listsOf(
  { warnings, findings, changes }: Review,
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
    ...(changes ? titles : []).map(([sign, title]) =>
      pagedList("changed", title, changes?.filter((change) => change.sign === sign) ?? [], (each) =>
        changeRow(each, state),
      ),
    ),
    pagedList("dead-lines", "Lines that do nothing", dead, drawFinding),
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
  const [side, rule] = sign === "-" ? (["before", before] as const) : (["after", after] as const);
  return rowOf(side, (rule as RuleLine).line, [
    element("p", {}, [element("small", {}, ["For example "]), textOf(name, "example")]),
    quote("before", before),
    quote("after", after),
  ]);
}

function findingRow({ side, rule, explanation }: Finding, state: State, cure: Cure): HTMLElement {
  const sentence = element("p", {}, [
    linkTo(side, rule.line, state),
    " ",
    textOf(rule.pattern, ""),
    element("small", {}, [` ${explanation}`]),
  ]);
  const button =
    cure && element("button", { type: "button", className: "offer", onclick: cure.apply }, [cure.name]);
  return rowOf(side, rule.line, button ? [sentence, button] : [sentence]);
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
