import { SCHEMES } from "@x/cli/internal";
import { compareRanges, type RangeComparison } from "@x/version";
import type { State } from "../state/State.js";
import { byId, element, textOf } from "./dom.js";

const RELATIONS: Record<RangeComparison["relation"], string> = {
  equal: "both ranges have the same versions",
  subset: "the first range lies within the second",
  superset: "the second range lies within the first",
  overlap: "each range has versions that the other lacks",
  disjoint: "no version is in both ranges",
};

/** Shows how the two ranges of `state` relate. Without a state, clears that. Throws as `compareRanges` does. */
export function showComparison(state?: State): void {
  const list = byId("comparison");
  list.replaceChildren();
  if (!state) return;
  const { relation, both, onlyFirst, onlySecond } = compareRanges(
    state.rule,
    state.second,
    SCHEMES[state.order],
  );
  list.append(element("li", {}, [element("b", {}, [relation]), `: ${RELATIONS[relation]}`]));
  for (const [label, example] of Object.entries({
    "in both": both,
    "only in the first": onlyFirst,
    "only in the second": onlySecond,
  })) {
    if (example) list.append(element("li", {}, [element("small", {}, [`${label}: `]), textOf(example, "")]));
  }
}
