import type { Explanation } from "@x/expression";
import { byId, element, markOf } from "./dom.js";
import type { Judgement, Verdict } from "./judges/Judgement.js";

/** Every candidate is judged and counted, but drawing thousands of rows would stall typing. */
const PAGE = 200;

let chosen: string | undefined;

/** Shows the first `rows` results, and the tree and the code of the chosen one. Without a judgement, clears them. */
export function showResults(judgement?: Judgement, rows = PAGE): void {
  const filter = byId<HTMLSelectElement>("filter");
  const columns = (judgement?.columns ?? []).map(({ title, verdicts }) => ({
    title,
    verdicts: filter.value
      ? verdicts.filter(({ matches }) => matches === (filter.value === "yes"))
      : verdicts,
  }));
  const all = judgement?.columns[0].verdicts ?? [];
  const listed = columns[0]?.verdicts ?? [];
  const current = listed.find(({ candidate }) => candidate === chosen) ?? listed[0];

  const rowOf = (verdict: Verdict) => {
    const { candidate, matches, captures = [], fault } = verdict;
    const onchange = () => {
      chosen = candidate;
      showChoice(judgement, candidate);
    };
    return element("label", { className: "row" }, [
      element("input", { type: "radio", name: "choice", checked: verdict === current, onchange }),
      markOf(matches),
      element("bdi", { className: "text" }, [candidate]),
      ...captures.map((capture) => element("bdi", { className: "capture", title: "Captured" }, [capture])),
      ...(fault ? [element("small", {}, [fault])] : []),
    ]);
  };
  byId("results").replaceChildren(
    ...columns.map(({ title, verdicts }) =>
      element("div", { className: "column", role: "radiogroup", ariaLabel: title || "Results" }, [
        ...(title ? [element("h3", {}, [title])] : []),
        ...verdicts.slice(0, rows).map(rowOf),
      ]),
    ),
  );

  const count = all.filter(({ matches }) => matches).length;
  byId("summary").textContent = judgement ? `${count} of ${all.length} match` : "waiting for a valid rule";
  byId("more").hidden = listed.length <= rows;
  byId("more").onclick = () => showResults(judgement, rows * 2);
  filter.onchange = () => showResults(judgement);
  showChoice(judgement, current?.candidate);
}

function showChoice(judgement: Judgement | undefined, candidate: string | undefined): void {
  byId("chosen").textContent = candidate ?? "";
  byId("tree").replaceChildren(
    ...(judgement && candidate !== undefined ? [treeOf(judgement.explain(candidate))] : []),
  );
  byId("code").textContent = judgement?.code(candidate ?? "") ?? "";
}

function treeOf({ description, satisfied, children }: Explanation): HTMLElement {
  const term = element("div", {}, [markOf(satisfied), element("bdi", { className: "text" }, [description])]);
  return element("li", {}, children.length ? [term, element("ul", {}, children.map(treeOf))] : [term]);
}
