import { type Pattern, placeRuns, type Run } from "@x/strings/internal";

/** The run of `elements` in a list: of parameters, of the segments of a name, or of their characters. */
export function itemRun<Element, Item>(
  elements: readonly Element[],
  fits: (element: Element, item: Item) => boolean,
): Run<ArrayLike<Item>> {
  const { length } = elements;
  const atStart = (list: ArrayLike<Item>, from: number, to: number) => {
    if (from + length > to) return -1;
    for (let i = 0; i < length; i++) if (!fits(elements[i], list[from + i])) return -1;
    return from + length;
  };
  return {
    atStart,
    atEnd: (list, from, to) =>
      from + length <= to && atStart(list, to - length, to) >= 0 ? to - length : -1,
    leftmost(list, from, to) {
      for (let at = from; at + length <= to; at++) if (atStart(list, at, to) >= 0) return at + length;
      return -1;
    },
  };
}

/** Whether a list fits these runs, with a gap that may be empty between neighbours. */
export function itemMatcher<Element, Item>(
  runs: Pattern<readonly Element[]>["runs"],
  fits: (element: Element, item: Item) => boolean,
): (list: ArrayLike<Item>) => boolean {
  const row = runs.map((run) => itemRun(run, fits));
  return (list) => placeRuns(row, list, 0, list.length);
}
