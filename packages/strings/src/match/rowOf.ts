import type { Row, Run } from "./placeRuns.js";

/** One item of a pattern, or a number for a gap of at least that many items. */
export type Step<Item> = Item | number;

/** Steps so far, last first. Adding one shares the rest, so a half-built builder stays as it was. */
export type Chain<Item> = { readonly step: Step<Item>; readonly before: Chain<Item> } | undefined;

/** The steps of `chain`, in order. */
export function stepsOf<Item>(chain: Chain<Item>): Step<Item>[] {
  const steps: Step<Item>[] = [];
  for (let link = chain; link; link = link.before) steps.push(link.step);
  return steps.reverse();
}

/** Cuts `steps` into runs at the gaps. `any` is the item that takes everything. */
export function rowOf<Item, Subject>(
  steps: readonly Step<Item>[],
  runOf: (items: Item[]) => Run<Subject>,
  any: Item,
): Row<Subject> {
  const row: Run<Subject>[] = [];
  let items: Item[] = [];
  for (const step of steps) {
    if (typeof step === "number") {
      row.push(runOf(items));
      if (step) row.push(repeat(runOf([any]), step));
      items = [];
    } else items.push(step);
  }
  return [...row, runOf(items)];
}

/** `count` items of any kind, without a list that long. Its leftmost fit is the first place or none. */
function repeat<Subject>(one: Run<Subject>, count: number): Run<Subject> {
  const atStart: Run<Subject>["atStart"] = (subject, from, to) => {
    let at = from;
    for (let i = 0; i < count && at >= 0; i++) at = one.atStart(subject, at, to);
    return at;
  };
  const atEnd: Run<Subject>["atEnd"] = (subject, from, to) => {
    let at = to;
    for (let i = 0; i < count && at >= 0; i++) at = one.atEnd(subject, from, at);
    return at;
  };
  return { atStart, atEnd, leftmost: atStart };
}
