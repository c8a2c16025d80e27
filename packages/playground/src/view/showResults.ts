import type { Explanation } from "@x/expression";
import type { Judgement, Verdict } from "../judges/Judgement.js";
import type { State } from "../state/State.js";
import { byId, element, markOf, textOf } from "./dom.js";
import { showCode } from "./showCode.js";

/** Every candidate is judged and counted, but drawing thousands of rows would stall typing. */
const PAGE = 200;

/**
 * Lists the results that `view` asks for, and the tree and the code of the chosen one. Without a judgement,
 * clears them. `choose` hears of the row that the user picks.
 */
export function showResults(
  judgement: Judgement | undefined,
  view: Pick<State, "filter" | "search" | "chosen">,
  choose: (candidate: string) => void,
  rows = PAGE,
): void {
  const all = judgement?.verdicts ?? [];
  const search = view.search.toLowerCase();
  const listed = all.filter(
    ({ candidate, matches }) =>
      (!view.filter || matches === (view.filter === "yes")) &&
      (!search || candidate.toLowerCase().includes(search)),
  );
  let current = (view.chosen && listed.find(({ candidate }) => candidate === view.chosen)) || listed[0];

  const rowOf = (verdict: Verdict) => {
    const { candidate, matches, captures = [], fault } = verdict;
    const onchange = () => {
      current = verdict;
      choose(candidate);
      showChoice(judgement, verdict);
    };
    return element("label", { className: "row" }, [
      element("input", { type: "radio", name: "choice", checked: verdict === current, onchange }),
      markOf(matches),
      textOf(candidate),
      ...captures.map((capture) => Object.assign(textOf(capture, "capture"), { title: "Captured" })),
      ...(fault ? [element("small", {}, [fault])] : []),
    ]);
  };
  // A chosen row that lies past the page is drawn too.
  const drawn = listed.filter((verdict, i) => i < rows || verdict === current).map(rowOf);
  const nothing = all.length
    ? "No candidate fits the search and the filter."
    : "There are no candidates yet.";
  const note = judgement && !drawn.length ? [element("p", { className: "empty" }, [nothing])] : [];
  byId("results").replaceChildren(element("div", {}, [...drawn, ...note]));

  const count = all.filter(({ matches }) => matches).length;
  byId("summary").textContent = judgement ? `${count} of ${all.length} match` : "waiting for a valid rule";
  byId("headline").textContent = judgement?.headline ?? "";
  byId("more").hidden = listed.length <= rows;
  byId("more").onclick = () =>
    showResults(judgement, { ...view, chosen: current.candidate }, choose, rows * 2);
  showChoice(judgement, current);
}

function showChoice(judgement: Judgement | undefined, verdict: Verdict | undefined): void {
  byId("chosen").textContent = verdict?.candidate ?? "";
  const tree = byId("tree");
  if (!judgement || !verdict) tree.replaceChildren();
  else if (verdict.fault)
    tree.replaceChildren(element("li", {}, [`No rule can match this: ${verdict.fault}.`]));
  else tree.replaceChildren(treeOf(judgement.explain(verdict.candidate)));
  showCode(judgement?.code(verdict?.candidate ?? ""));
}

function treeOf({ description, satisfied, children }: Explanation): HTMLElement {
  const term = element("div", {}, [markOf(satisfied), textOf(description)]);
  return element("li", {}, children.length ? [term, element("ul", {}, children.map(treeOf))] : [term]);
}
