import type { Explanation } from "@x/expression";
import type { Judgement, Verdict } from "../judges/Judgement.js";
import type { State } from "../state/State.js";
import { byId, element, markOf, textOf } from "./dom.js";
import { showCode } from "./showCode.js";

/** Every candidate is judged and counted, but drawing thousands of rows would stall typing. */
const PAGE = 200;
/** On a phone the list does not scroll on its own, so it is kept short. */
const NARROW_PAGE = 20;

/**
 * Lists the results that `view` asks for, and the tree of the chosen one. Without a judgement,
 * clears them. `choose` is called with the row that the user picks.
 */
export function showResults(
  judgement: Judgement | undefined,
  view: Pick<State, "filter" | "search" | "chosen">,
  choose: (candidate: string) => void,
  rows = matchMedia("(width < 60rem)").matches ? NARROW_PAGE : PAGE,
): void {
  const all = judgement?.verdicts ?? [];
  const search = view.search.trim().toLowerCase();
  const hits = search ? all.filter(({ candidate }) => candidate.toLowerCase().includes(search)) : all;
  const listed = hits.filter(({ matches }) => !view.filter || matches === (view.filter === "yes"));
  let current = (view.chosen && listed.find(({ candidate }) => candidate === view.chosen)) || listed[0];

  const rowOf = (verdict: Verdict) => {
    const { candidate, matches, captures = [], fault, note = fault } = verdict;
    const onchange = () => {
      current = verdict;
      choose(candidate);
      showChoice(judgement, verdict);
    };
    // The arrow keys click too, without a count. Their row must stay in view.
    const onclick = ({ detail }: MouseEvent): unknown =>
      setTimeout(() => (detail ? byId("why") : row).scrollIntoView({ block: "nearest" }));
    const row = element("label", { className: "row" }, [
      element("input", { type: "radio", name: "choice", checked: verdict === current, onchange, onclick }),
      markOf(matches),
      textOf(candidate),
      ...captures.map((capture) => Object.assign(textOf(capture, "capture"), { title: "Captured" })),
      ...(note ? [element("small", {}, [note])] : []),
    ]);
    return row;
  };
  // A chosen row that lies past the page is drawn too.
  const drawn = listed.filter((verdict, i) => i < rows || verdict === current).map(rowOf);
  const nothing = all.length ? "The search and the filter leave no results." : "There are no candidates yet.";
  const empty = judgement && !drawn.length ? [element("p", { className: "empty" }, [nothing])] : [];
  byId("results").replaceChildren(element("div", {}, [...drawn, ...empty]));

  const countOf = (verdicts: Verdict[]) =>
    `${verdicts.filter(({ matches }) => matches).length} of ${verdicts.length}`;
  byId("summary").textContent = judgement ? `${countOf(all)} match` : "waiting for a valid rule";
  byId("hits").textContent = judgement && search ? `${countOf(hits)} search hits match` : "";
  byId("headline").textContent = judgement?.headline ?? "";
  byId("more").hidden = listed.length <= rows;
  byId("more").textContent = `Show more (${listed.length - rows} left)`;
  byId("more").onclick = () =>
    showResults(judgement, { ...view, chosen: current.candidate }, choose, rows * 2);
  showChoice(judgement, current);
  showCode(judgement?.code);
}

function showChoice(judgement: Judgement | undefined, verdict: Verdict | undefined): void {
  byId("chosen").textContent = verdict?.candidate ?? "";
  const tree = byId("tree");
  if (!judgement || !verdict) tree.replaceChildren();
  else if (verdict.fault) tree.replaceChildren(element("li", {}, [`This was not tested: ${verdict.fault}.`]));
  else tree.replaceChildren(treeOf(judgement.explain(verdict.candidate)));
}

function treeOf({ description, satisfied, children }: Explanation): HTMLElement {
  const term = element("div", {}, [markOf(satisfied), textOf(description)]);
  return element("li", {}, children.length ? [term, element("ul", {}, children.map(treeOf))] : [term]);
}
