import { listTest } from "@x/strings/internal";
import type { StringPatternOptions } from "./options.js";
import { patternLanguage } from "./patternLanguage.js";
import { patternLayout } from "./patternLayout.js";

/**
 * Compiles a list of patterns, in which a leading `!` makes an exclusion. A candidate passes if some rule
 * matches it and no exclusion does, in whatever order they stand.
 *
 * @throws {ParseError} if a rule is bad.
 * @throws {RangeError} if there are only exclusions.
 * @example
 * ["502", "503"].filter(compileList(["5??", "!503"])); // ["502"]
 */
export function compileList(
  rules: Iterable<string>,
  options?: StringPatternOptions,
): (candidate: unknown) => boolean {
  return listTest(rules, patternLanguage(options), patternLayout);
}
