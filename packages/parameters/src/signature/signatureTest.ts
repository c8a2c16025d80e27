import { placeRuns, type Run } from "@x/strings/internal";
import type { Element, Judge, Signature } from "./Signature.js";

/** Whether a list of types or of values, as `fits` judges them, fits `signature`. */
export function signatureTest<Item>(
  { runs, optionals, rest }: Signature,
  fits: Judge<Item>,
): (list: ArrayLike<Item>) => boolean {
  if (runs.length > 1) {
    const row = runs.map((run) => elementRun(run, fits));
    return (list) => placeRuns(row, list, 0, list.length);
  }
  // Without a gap, each item has its element by position.
  const elements = [...runs[0], ...optionals];
  const fewest = runs[0].length;
  return (list) => {
    const { length } = list;
    if (length < fewest || (length > elements.length && !rest)) return false;
    for (let i = 0; i < length; i++)
      if (!fits(i < elements.length ? elements[i] : (rest as Element), list[i])) return false;
    return true;
  };
}

/** The run of these elements. */
export function elementRun<Item>(elements: readonly Element[], fits: Judge<Item>): Run<ArrayLike<Item>> {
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
