import { relationOf } from "@x/expression/internal";
import { checkScheme } from "./schemes/defineScheme.js";
import { natural } from "./schemes/natural.js";
import type { Scheme } from "./schemes/Scheme.js";
import { exampleIn } from "./sets/exampleIn.js";
import { type Halves, rangeSetsOf } from "./sets/RangeSets.js";
import { setModelOf } from "./sets/SetModel.js";
import { merge } from "./sets/VersionSet.js";

/** How two ranges relate, for every possible version. Each example is a release if one fits. */
export interface RangeComparison {
  /** The first of these that holds. `"subset"` means that every version in the first range is in the second. */
  relation: "equal" | "subset" | "superset" | "disjoint" | "overlap";
  /** A version that is in both ranges, if there is one. */
  both: string | undefined;
  /** A version that is only in the first range, if there is one. */
  onlyFirst: string | undefined;
  /** A version that is only in the second range, if there is one. */
  onlySecond: string | undefined;
}

/**
 * Says exactly how two ranges of one scheme relate, with examples. In `npm`, `cargo` and `semver`, an example is the
 * lowest release that fits, or a pre-release if no release does.
 *
 * @throws {ParseError} if a range is invalid.
 * @throws {RangeError} for `maven`, `dotted` and a scheme of your own, and in `natural` for a bound with a `+`.
 * @example
 * compareRanges(">=1.0.0 <3.0.0", "^1.0.0 || ^2.0.0", npm).relation; // "equal"
 * compareRanges("^1.2 || ^3", "^1.4", npm).onlyFirst; // "1.2.0"
 */
export function compareRanges(first: string, second: string, scheme: Scheme = natural): RangeComparison {
  checkScheme(scheme, "scheme");
  const model = setModelOf(scheme);
  const [a, b] = [rangeSetsOf(first, model), rangeSetsOf(second, model)];
  // Sets know only the order, in which `1.0` and `v1.0` are the same. Python's `===` tells them apart.
  const spellings = a.spellings.concat(b.spellings);
  const [hasA, hasB] = spellings.length ? [first, second].map(scheme.compileRange) : [];

  const find = (inA: keyof Halves, inB: keyof Halves) => {
    const example =
      exampleIn(merge(a.releases[inA], b.releases[inB], true), true, model) ??
      exampleIn(merge(a.prereleases[inA], b.prereleases[inB], true), false, model);
    if (!spellings.length) return example;
    const fits = (text: unknown) => hasA(text) === (inA === "inside") && hasB(text) === (inB === "inside");
    return [example, ...spellings].find(fits);
  };
  const [both, onlyFirst, onlySecond] = [
    find("inside", "inside"),
    find("inside", "outside"),
    find("outside", "inside"),
  ];
  return { relation: relationOf(!!both, !!onlyFirst, !!onlySecond), both, onlyFirst, onlySecond };
}
