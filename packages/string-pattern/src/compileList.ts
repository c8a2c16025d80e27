import type { ListOptions } from "@x/strings";
import { listMatcher } from "@x/strings/internal";
import type { StringPatternOptions } from "./options.js";
import { patternLists } from "./patternLists.js";

/**
 * Compiles a list of patterns, in which a leading `!` makes an exclusion. A candidate passes if some rule matches it
 * and no exclusion does. With `ordered: true`, the last rule that matches decides.
 *
 * @throws {ParseError} if a rule is invalid.
 * @throws {RangeError} if the list has only exclusions.
 * @example
 * ["502", "503"].filter(compileList(["5??", "!503"])); // ["502"]
 */
export function compileList(
  rules: Iterable<string>,
  options?: StringPatternOptions & ListOptions,
): (candidate: unknown) => boolean {
  return listMatcher(rules, options, patternLists);
}
