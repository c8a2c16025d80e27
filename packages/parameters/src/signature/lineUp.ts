import { itemRun } from "../types/itemRun.js";
import type { Element, Judge, Signature } from "./Signature.js";

/** An element, and where the list first fails it: the list's length if the item is missing, or -1 if it fits. */
export type Verdict = [element: Element, fault: number];

/**
 * Judges each element against the item that it lines up with. Those after the last `..` line up from the end,
 * and those between two at their leftmost fit.
 */
export function lineUp<Item>(
  { runs, optionals, rest }: Signature,
  list: readonly Item[],
  fits: Judge<Item>,
): Verdict[] {
  const verdicts: Verdict[] = [];
  const tailStart = list.length - runs[runs.length - 1].length;
  let at = 0;
  runs.forEach((run, i) => {
    const isLast = i && i === runs.length - 1;
    const end = i && !isLast ? itemRun(run, fits).leftmost(list, at, tailStart) : -1;
    const start = isLast ? tailStart : Math.max(at, end - run.length);
    const limit = i && !isLast ? tailStart : list.length;
    run.forEach((element, k) => {
      const index = start + k;
      verdicts.push([
        element,
        index < at || index >= limit ? list.length : fits(element, list[index]) ? -1 : index,
      ]);
    });
    if (!i || end >= 0) at = start + run.length;
  });
  for (const element of optionals) {
    verdicts.push([element, at >= list.length || fits(element, list[at]) ? -1 : at]);
    at++;
  }
  if (rest && rest.name !== "..")
    verdicts.push([rest, list.findIndex((item, i) => i >= at && !fits(rest, item))]);
  return verdicts;
}

/** The most items that fit `signature`. */
export function mostOf({ runs, optionals, rest }: Signature): number {
  return rest || runs.length > 1 ? Infinity : runs[0].length + optionals.length;
}
