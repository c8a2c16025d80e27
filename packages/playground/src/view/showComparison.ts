import type { RangeComparison } from "@x/version";
import { byId, element, textOf } from "./dom.js";

const RELATIONS: Record<RangeComparison["relation"], string> = {
  equal: "both ranges have the same versions",
  subset: "the first range lies within the second",
  superset: "the second range lies within the first",
  overlap: "each range has versions that the other lacks",
  disjoint: "no version is in both ranges",
};

/** Shows how two ranges relate. Without a comparison, clears that. */
export function showComparison(comparison: RangeComparison | undefined, scheme: string): void {
  const list = byId("comparison");
  list.replaceChildren();
  if (!comparison) return;

  const { relation, both, onlyFirst, onlySecond } = comparison;
  list.append(
    element("li", {}, [element("b", {}, [relation]), ` in the scheme ${scheme}: ${RELATIONS[relation]}`]),
  );
  for (const [label, example] of Object.entries({
    "in both": both,
    "only in the first": onlyFirst,
    "only in the second": onlySecond,
  })) {
    if (example) list.append(element("li", {}, [element("small", {}, [`${label}: `]), textOf(example, "")]));
  }
}
