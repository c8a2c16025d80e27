import type { Decision, ListOptions } from "@x/strings";
import { listDecider } from "@x/strings/internal";
import type { StringPatternOptions } from "./options.js";
import { patternLists } from "./patternLists.js";

/**
 * Compiles a list, as `compileList` does, into a function that returns the rule that decides a candidate, or
 * `undefined` if none matches. Without `ordered`, that is the first exclusion that matches, or else the first rule.
 *
 * @throws {ParseError} if a rule is invalid.
 * @throws {RangeError} if the list has only exclusions.
 * @example
 * compileDecision(["5??", "!503"])("503"); // { index: 1, rule: "!503", passes: false }
 */
export function compileDecision(
  rules: Iterable<string>,
  options?: StringPatternOptions & ListOptions,
): (candidate: unknown) => Decision | undefined {
  return listDecider(rules, options, patternLists);
}
