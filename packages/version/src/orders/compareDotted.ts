import { compareKeys, type Key } from "./compareKeys.js";
import { endOfDigits, valueOfDigits } from "./digits.js";
import type { Sign } from "./Order.js";
import { readVersion, type VersionSyntax } from "./readVersion.js";

/** What `compareDotted` and `Version` read. */
export const DOTTED: VersionSyntax = {
  form: /(?=\d)(?:\d+\.)*[\w-]+/y,
  expected: 'numbers with dots between; only the last part may hold letters, "-" and "_"',
};

/** For each element its leading number, or -1, and then its other text. */
export function dottedKey(version: string): Key {
  const key: Key = [];
  for (const element of readVersion(version, DOTTED).split(".")) {
    const end = endOfDigits(element, 0);
    key.push(end ? valueOfDigits(element, 0, end) : -1, element.slice(end));
  }
  return key;
}

/**
 * The order of `Version`: element by element, first by the leading number and then by the rest as text.
 * So `3.1 < 3.1.0`, `1.0 < 1.0-rc1` and `1.8.0_292 < 1.8.0_92`. For the usual order, use `compareNatural`.
 *
 * @throws {ParseError} if either text is not such a version.
 * @example
 * compareDotted("1.4.7b", "1.4.10"); // -1
 */
export function compareDotted(a: string, b: string): Sign {
  const x = readVersion(a, DOTTED);
  const y = readVersion(b, DOTTED);
  // Most pairs differ in a plain number, and need no keys.
  for (let start = 0; ; ) {
    const xEnd = endOfDigits(x, start);
    const yEnd = endOfDigits(y, start);
    const left = valueOfDigits(x, start, xEnd);
    const right = valueOfDigits(y, start, yEnd);
    if (left < right) return -1;
    if (left > right) return 1;
    if (xEnd !== yEnd || x[xEnd] !== "." || y[yEnd] !== ".") return compareKeys(dottedKey(x), dottedKey(y));
    start = xEnd + 1;
  }
}
