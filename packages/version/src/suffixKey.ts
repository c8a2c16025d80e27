import type { Key } from "./compareKeys.js";
import { endOfDigits, valueOfDigits } from "./digits.js";
import { endOfLeadingNumbers } from "./leadingNumbers.js";

/** The stage of a pre-release, of the release itself, and of what follows it. */
export const BEFORE = 0;
const RELEASE = 1;
const AFTER = 2;

/** In rising order. `#` stands for numbers, and `?` for the words that are not listed. */
const RANKS = [
  "#",
  "dev",
  "canary",
  "nightly",
  "?",
  "ea",
  "alpha",
  "beta",
  "milestone",
  "preview",
  "rc",
  "snapshot",
];
const NUMBER = 0;
const UNRANKED = 4;
/** Past the first item, `dev` and `snapshot` come even before the end of the list. */
const END = -1;
const LATE_SNAPSHOT = -2;
const LATE_DEV = -3;

/** The key for what follows the leading numbers: the stage, and then a rank and a value for each item. */
export function suffixKey(version: string): Key {
  const key: Key = [AFTER];
  let isBefore = false;
  for (let at = endOfLeadingNumbers(version); at < version.length && version[at] !== "+"; ) {
    const start = at;
    const isFirst = key.length === 1;
    at = endOfDigits(version, at);
    if (at > start) {
      key.push(NUMBER, valueOfDigits(version, start, at));
    } else if (isLetter(version, at)) {
      while (isLetter(version, at)) at++;
      const word = meaningOf(
        version.slice(start, at).toLowerCase(),
        isFirst && endOfDigits(version, at) > at,
      );
      const rank = RANKS.indexOf(word);
      isBefore ||= rank >= 0;
      if (!isFirst && word === "dev") key.push(LATE_DEV, 0);
      else if (!isFirst && word === "snapshot") key.push(LATE_SNAPSHOT, 0);
      else key.push(rank < 0 ? UNRANKED : rank, word);
    } else {
      isBefore ||= isFirst && (version[at] === "-" || version[at] === "~");
      at++;
    }
  }
  const first = key[2];
  if (key.length === 1 || (key.length === 3 && first === "release")) return [RELEASE];
  if (isBefore && !(key[1] === UNRANKED && /^(sp|post|patch|p|release)$/.test(first as string)))
    key[0] = BEFORE;
  key.push(END);
  return key;
}

function isLetter(text: string, at: number): boolean {
  const lower = at < text.length ? text.charCodeAt(at) | 0x20 : 0;
  return lower >= 0x61 && lower <= 0x7a;
}

function meaningOf(word: string, mayBeInitial: boolean): string {
  if (word.length === 1)
    return (mayBeInitial && { a: "alpha", b: "beta", m: "milestone", c: "rc" }[word]) || word;
  if (word === "cr") return "rc";
  if (word === "pre") return "preview";
  return word === "final" || word === "ga" || word === "stable" ? "release" : word;
}
