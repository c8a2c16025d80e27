import { itemMatcher } from "../types/itemRun.js";
import type { Element, Judge, Signature } from "./Signature.js";

/** Whether a list of types or of values, as `fits` judges them, fits `signature`. */
export function signatureMatcher<Item>(
  { runs, optionals, rest }: Signature,
  fits: Judge<Item>,
): (list: ArrayLike<Item>) => boolean {
  if (runs.length > 1) return itemMatcher(runs, fits);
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
