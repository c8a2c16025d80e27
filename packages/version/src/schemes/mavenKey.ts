/*
 * Maven's order. A version is a list of numbers and words that may end in another list: a `-`, or a change
 * between digits and letters, opens one. Missing items count as 0 or as the release, which is why the order
 * has cycles, and why no flat key can stand for it.
 */
import { numberOf } from "../orders/digits.js";
import type { Sign } from "../orders/Order.js";

/** A word is held as text that sorts as the word does. */
export type MavenItem = number | bigint | string | MavenItem[];

/** In rising order; the empty word is the release. All other words come after these. */
const WORDS = ["alpha", "beta", "milestone", "rc", "snapshot", "", "sp"];
const RELEASE = "5";

/** The items of any text. */
export function mavenKey(version: string): MavenItem[] {
  let list: MavenItem[] = [];
  const top = list;
  const lists = [list];
  const open = () => {
    list = [];
    lists[lists.length - 1].push(list);
    lists.push(list);
  };

  const pieces = version.toLowerCase().match(/\d+|[^\d.-]+|[.-]/g) ?? [];
  const isSeparator = (piece: string | undefined) => piece === "." || piece === "-";
  pieces.forEach((piece, i) => {
    const next = pieces[i + 1];
    if (isSeparator(piece)) {
      if (!i || isSeparator(pieces[i - 1])) list.push(0);
      if (piece === "-") open();
      return;
    }
    const isNumber = /\d/.test(piece);
    // A word at the end, or before a digit, counts as if a `-` stood before it.
    if (!isNumber && !isSeparator(next) && list.length) open();
    const isJoined = !!next && !isSeparator(next);
    list.push(isNumber ? numberOf(piece) : wordOf(piece, isJoined));
    if (isJoined) open();
  });

  for (const each of lists.reverse()) {
    const inner = Array.isArray(each.at(-1)) ? (each.pop() as MavenItem[]) : [];
    while (each.length && !compareMaven(each[each.length - 1], undefined)) each.pop();
    if (inner.length) each.push(inner);
  }
  return top;
}

function wordOf(written: string, isBeforeDigit: boolean): string {
  let word = /^(ga|final|release)$/.test(written) ? "" : written === "cr" ? "rc" : written;
  if (isBeforeDigit && /^[abm]$/.test(word)) word = WORDS["abm".indexOf(word)];
  return WORDS.includes(word) ? String(WORDS.indexOf(word)) : `${WORDS.length}-${word}`;
}

/** Compares two items, one of which may be missing. Of different kinds, a word < a list < a number. */
export function compareMaven(a: MavenItem | undefined, b: MavenItem | undefined): Sign {
  const left = a ?? nothingLike(b);
  const right = b ?? nothingLike(a);
  if (!Array.isArray(left) || !Array.isArray(right)) {
    const [x, y] = kindOf(left) === kindOf(right) ? [left, right] : [kindOf(left), kindOf(right)];
    return x < y ? -1 : x > y ? 1 : 0;
  }
  for (let i = 0; i < left.length || i < right.length; i++) {
    const sign = compareMaven(left[i], right[i]);
    if (sign) return sign;
  }
  return 0;
}

function kindOf(item: MavenItem | undefined): number {
  return typeof item === "string" ? 0 : Array.isArray(item) ? 1 : 2;
}

function nothingLike(item: MavenItem | undefined): MavenItem {
  return [RELEASE, [], 0][kindOf(item)];
}
