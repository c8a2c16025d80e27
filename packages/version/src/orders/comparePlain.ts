/*
 * The fast path of `compareNatural`. Most versions are plain, like `v1.2.3` and `1.2.3-beta.4`, and two of
 * them mostly first differ in a number. So one pass skips what they share, reads that item, and checks the rest.
 *
 * Invariant: a result other than 0 means that both texts are valid, and that their keys first differ in that
 * item. Only dotted numbers stand before it, or those and a "-" with a word, which settles the stage of both.
 */
import { RANKS } from "./naturalKey.js";

const PLUS = 0x2b;
const DASH = 0x2d;
const DOT = 0x2e;
const R = 0x72;
const V = 0x76;

/** Negative if `a` is surely the lower, positive if it is surely the higher, and else 0. */
export function comparePlain(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  let start = 0;
  let firstWord = -1;
  for (let at = 0; at < shared; at++) {
    const unit = a.charCodeAt(at);
    if (unit !== b.charCodeAt(at)) break;
    if (isDigit(unit)) continue;
    if (unit === DOT || unit === DASH) {
      if (at === start && (firstWord < 0 || a.charCodeAt(at - 1) <= DOT)) return 0;
      if (unit === DASH && firstWord < 0) {
        firstWord = at + 1;
        const initial = a.charCodeAt(firstWord);
        // The stage of `-r1` depends on what follows it.
        if (!isLetter(initial) || ((initial | 0x20) === R && !isLetter(a.charCodeAt(firstWord + 1))))
          return 0;
      }
    } else if (firstWord < 0 ? at || unit !== V : !isLetter(unit)) return 0;
    start = at + 1;
  }
  const x = start === firstWord ? rankAt(a, start) : numberAt(a, start);
  const y = start === firstWord ? rankAt(b, start) : numberAt(b, start);
  return (x | y) < 0 ? 0 : x - y;
}

/** The number at `from`; -1 if there is none, if it is long, or if the rest is not plain. */
function numberAt(text: string, from: number): number {
  let value = 0;
  let at = from;
  for (; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (!isDigit(unit)) break;
    value = (value * 10 + unit - 0x30) | 0;
  }
  return at > from && at - from < 10 && isPlainFrom(text, at) ? value : -1;
}

/** The same for the rank of a word. */
function rankAt(text: string, from: number): number {
  let at = from;
  while (at < text.length && isLetter(text.charCodeAt(at))) at++;
  return isPlainFrom(text, at) ? RANKS.indexOf(text.slice(from, at)) : -1;
}

function isPlainFrom(text: string, from: number): boolean {
  let isAfterSeparator = false;
  for (let at = from; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (isDigit(unit) || isLetter(unit)) isAfterSeparator = false;
    else if (unit === PLUS) break;
    else if (isAfterSeparator || (unit !== DOT && unit !== DASH)) return false;
    else isAfterSeparator = true;
  }
  return !isAfterSeparator;
}

function isDigit(unit: number): boolean {
  return (unit - 0x30) >>> 0 < 10;
}

function isLetter(unit: number): boolean {
  return ((unit | 0x20) - 0x61) >>> 0 < 26;
}
