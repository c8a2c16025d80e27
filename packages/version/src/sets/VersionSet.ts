/*
 * A set of versions, as sorted and disjoint intervals of keys.
 *
 * Invariant: the cuts are strictly ascending. The set holds the keys from the first cut up to but not including the
 * second, from the third up to the fourth, and so on. After an odd last cut it has no end. An interval can still be
 * empty of versions, as the one between 1.0.0 and 1.0.1 is of releases.
 */
import { compareKeys, type Key } from "../orders/compareKeys.js";

/** A text next to a cut, and what has been found out about it. `key` is false if it is not a version. */
export interface Neighbour {
  readonly text: string;
  isRelease: boolean | undefined;
  key: Key | false | undefined;
}

/** A place in the order of keys. */
export interface Cut {
  readonly key: Key;
  /** A version or numbers next to it, from which examples are made. */
  readonly text: string;
  /** The likeliest examples, once they have been needed. */
  neighbours: Neighbour[] | undefined;
}

/** The cuts at which membership changes. */
export type VersionSet = readonly Cut[];

/** The cut just below `key`. With the empty key, that is below every version. */
export function cutAt(key: Key, text: string): Cut {
  return { key, text, neighbours: undefined };
}

/** The versions that are not in `set`. `lowest` is the cut below every version. */
export function complement(set: VersionSet, lowest: Cut): VersionSet {
  return set.length > 0 && set[0].key.length === 0 ? set.slice(1) : [lowest, ...set];
}

/** The versions that are in both sets, or in either. */
export function merge(a: VersionSet, b: VersionSet, needsBoth: boolean): VersionSet {
  const result: Cut[] = [];
  for (let i = 0, k = 0; i < a.length || k < b.length; ) {
    const order = i === a.length ? 1 : k === b.length ? -1 : compareKeys(a[i].key, b[k].key);
    const cut = order <= 0 ? a[i] : b[k];
    if (order <= 0) i++;
    if (order >= 0) k++;
    // A set holds what follows an odd number of its cuts.
    if ((needsBoth ? i & k & 1 : (i | k) & 1) !== result.length % 2) result.push(cut);
  }
  return result;
}

/** The versions that are in all of `sets`, or in any. There is at least one. Halving keeps the time at n log n. */
export function mergeAll(sets: readonly VersionSet[], needsAll: boolean): VersionSet {
  if (sets.length === 1) return sets[0];
  const half = sets.length >> 1;
  return merge(mergeAll(sets.slice(0, half), needsAll), mergeAll(sets.slice(half), needsAll), needsAll);
}
