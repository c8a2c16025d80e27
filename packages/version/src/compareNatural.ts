import { compareKeys } from "./compareKeys.js";
import { compareLeadingNumbers, dotDate } from "./leadingNumbers.js";
import type { Sign } from "./Order.js";
import { readVersion, type VersionSyntax } from "./readVersion.js";
import { suffixKey } from "./suffixKey.js";

/** What `compareNatural` reads. */
export const NATURAL: VersionSyntax = {
  form: /[vV]?\d[\w~-]*(?:\.[\w~-]+)*(?<![_~-])(?:\+.*)?/sy,
  expected: "a version such as 1.2, v1.2.3-rc1 or 2024-12-01",
};

/**
 * Orders versions as people mean them, whether they come from npm, Maven, Python, Java or a calendar:
 * `1.0a1 < 1.0-rc9 < 1.0-rc10 < v1.0 = 1.0.0.RELEASE < 1.0.0_92 < 1.0.0_292 < 1.0.0a < 1.0.1`.
 *
 * @throws {ParseError} if either text is no version.
 * @example
 * compareNatural("22.04", "22.10"); // -1
 */
export function compareNatural(a: string, b: string): Sign {
  const x = dotDate(readVersion(a, NATURAL));
  const y = dotDate(readVersion(b, NATURAL));
  return x === y ? 0 : compareLeadingNumbers(x, y) || compareKeys(suffixKey(x), suffixKey(y));
}
