import type { ChangeRow, DeadLine, RuleLine, Warning } from "@x/cli/internal";
import { placeOf, type Review, type Side } from "../review/review.js";
import type { State } from "../state/State.js";
import { byId, element, textOf } from "./dom.js";
import { goToLine, markLines } from "./editor.js";
import { showCode } from "./showCode.js";

/** Longer lists are counted, and drawn only this far. */
const MAX_ROWS = 500;

type Titles = Partial<Record<ChangeRow["sign"], string>>;

const TITLES: Titles = { "+": "Now passes", "-": "No longer passes" };
const FILE_TITLES: Record<string, Titles> = {
  gitignore: { "+": "Now ignored", "-": "No longer ignored" },
  codeowners: { "+": "Now owned", "~": "Other owners", "-": "No longer owned" },
};

/** Shows a review. Given a status in its place, clears the review and shows that. */
export function showReview(result: Review | string, { language }: State): void {
  const review = typeof result === "string" ? undefined : result;
  byId("relation").textContent = review ? summaryOf(review.changes.length) : (result as string);
  byId("changes").replaceChildren(...(review ? listsOf(review, FILE_TITLES[language] ?? TITLES) : []));
  for (const side of ["before", "after"] as const) markLines(side, review?.dead[side] ?? []);
  showCode(review?.code);
}

function summaryOf(count: number): string {
  return count
    ? `${count} ${count > 1 ? "changes, each" : "change,"} with one example`
    : "no name gets another result";
}

function listsOf({ changes, dead, warnings }: Review, titles: Titles): HTMLElement[] {
  const ofBoth = <Item>(items: Record<Side, Item[]>) =>
    (["after", "before"] as const).flatMap((side) => items[side].map((item) => ({ ...item, side })));
  const allWarnings = ofBoth(warnings);
  return [
    ...(allWarnings.length ? [listOf("warnings", "Warnings", allWarnings, warningRow)] : []),
    ...Object.entries(titles).map(([sign, title]) =>
      listOf(
        "changed",
        title,
        changes.filter((change) => change.sign === sign),
        changeRow,
      ),
    ),
    listOf("dead-lines", "Lines that do nothing", ofBoth(dead), deadRow),
  ];
}

function changeRow({ sign, name, before, after }: ChangeRow): HTMLElement {
  const quote = (side: Side, rule: RuleLine | undefined) =>
    element(
      "p",
      {},
      rule
        ? [linkTo(side, rule.line), " ", textOf(rule.pattern, "")]
        : [element("small", {}, [`${placeOf(side)}: no line matches`])],
    );
  const [side, rule] = sign === "-" ? (["before", before] as const) : (["after", after] as const);
  return rowOf(side, (rule as RuleLine).line, [
    element("p", {}, [element("small", {}, ["For example "]), textOf(name, "example")]),
    quote("before", before),
    quote("after", after),
  ]);
}

function deadRow({ side, rule, explanation }: DeadLine & { side: Side }): HTMLElement {
  return rowOf(side, rule.line, [
    linkTo(side, rule.line),
    " ",
    textOf(rule.pattern, ""),
    element("small", {}, [` ${explanation}`]),
  ]);
}

function warningRow({ side, line, message }: Warning & { side: Side }): HTMLElement {
  return rowOf(side, line, [linkTo(side, line), ` ${message}`]);
}

/** A row that goes to a line when it is chosen. */
function rowOf(side: Side, line: number, children: (Node | string)[]): HTMLElement {
  // A click that ends a selection is for copying the text.
  const onclick = ({ currentTarget }: Event) => {
    const selection = getSelection();
    if (!String(selection) || !(currentTarget as Node).contains(selection?.anchorNode ?? null))
      goToLine(side, line);
  };
  return element("li", { className: "finding", onclick }, children);
}

function linkTo(side: Side, line: number): HTMLElement {
  const onclick = (event: Event) => {
    event.stopPropagation();
    goToLine(side, line);
  };
  return element("button", { type: "button", className: "line", onclick }, [`${placeOf(side, line)}:`]);
}

function listOf<Item>(
  className: string,
  title: string,
  items: Item[],
  draw: (item: Item) => HTMLElement,
): HTMLElement {
  const rows = items.slice(0, MAX_ROWS).map(draw);
  const rest = items.length ? items.length > MAX_ROWS && `and ${items.length - MAX_ROWS} more` : "None";
  if (rest) rows.push(element("li", { className: "empty" }, [rest]));
  return element("div", { className }, [
    element("h3", {}, [`${title} (${items.length})`]),
    element("ul", {}, rows),
  ]);
}
