import { type CharSet, CODE_POINTS, contains } from "./CharSet.js";
import { caseVariants } from "./caseVariants.js";

/** The first and the last code point of a range. */
export type CharRange = readonly [first: number, last: number];

/** The set of the characters in `ranges`, or of all others. With `ignoreCase` it answers like a RegExp class with `iu`. */
export function charSetOf(ranges: readonly CharRange[], isNegated = false, ignoreCase = false): CharSet {
  const bounds: number[] = [];
  for (const [first, last] of [...ranges].sort((a, b) => a[0] - b[0])) {
    const end = bounds.at(-1) ?? -1;
    if (first > end) bounds.push(first, last + 1);
    else bounds[bounds.length - 1] = Math.max(end, last + 1);
  }
  if (ignoreCase) {
    const all = [...ranges];
    for (const [code, variants] of caseVariants()) {
      if (contains({ bounds }, code)) for (const variant of variants) all.push([variant, variant]);
    }
    return charSetOf(all, isNegated);
  }
  return { bounds: isNegated ? [0, ...bounds, CODE_POINTS] : bounds };
}
