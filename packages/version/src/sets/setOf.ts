import type { Key } from "../orders/compareKeys.js";
import type { Range } from "../ranges/Range.js";
import { type Cut, complement, cutAt, merge, mergeAll, type VersionSet } from "./VersionSet.js";

/** The keys that count as equal to a point: from the first up to but not including the second. */
export type Span = readonly [start: Key, end: Key];

/** How a scheme's ranges become sets. */
export interface SetSyntax {
  /** The cut below every version. */
  readonly lowest: Cut;
  spanOf(point: unknown): Span;
  /** The span for a version that must be spelled exactly so, unless the text is not a version. */
  spanOfSpelling(text: string): Span | undefined;
}

/** The span of one key alone. What follows a whole key in a longer one is always a number. */
export function spanOfKey(key: Key): Span {
  return [key, [...key, -Infinity]];
}

/** The set that agrees with `range` on the releases, or on the pre-releases. */
export function setOf(range: Range<unknown>, isForReleases: boolean, syntax: SetSyntax): VersionSet {
  const { lowest } = syntax;
  if ("parts" in range) {
    const sets = range.parts.map((part) => setOf(part, isForReleases, syntax));
    const merged = sets.length ? mergeAll(sets, range.kind === "all") : range.kind === "all" ? [lowest] : [];
    return range.kind === "none" ? complement(merged, lowest) : merged;
  }
  if (range.kind === "release") return isForReleases ? [lowest] : [];

  const { kind, text } = range;
  const span = range.kind === "spelling" ? syntax.spanOfSpelling(text) : syntax.spanOf(range.point);
  if (!span) return [];
  const [start, end] = span.map((key) => cutAt(key, text));
  if (kind === ">=" || kind === ">") return [kind === ">" ? end : start];
  if (kind === "<=" || kind === "<") return complement([kind === "<" ? start : end], lowest);
  return merge([start], complement([end], lowest), true);
}
