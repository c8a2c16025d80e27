import type { Decision } from "./engine/rules/Decision.js";
import type { ListOptions } from "./engine/rules/ListSyntax.js";
import { listDecider } from "./engine/rules/listMatcher.js";
import type { StringsOptions } from "./syntax/options.js";
import { stringsLists } from "./syntax/stringsLists.js";

/**
 * Compiles a list, as `compileList` does, into a function that returns the rule that decides a candidate, or
 * `undefined` if none matches. Without `ordered`, that is the first exclusion that matches, or else the first rule.
 *
 * @throws {ParseError} if a rule is invalid.
 * @throws {RangeError} if the list has only exclusions.
 * @example
 * compileDecision(["s3:*", "!*:Delete*"])("s3:DeleteBucket"); // { index: 1, rule: "!*:Delete*", passes: false }
 */
export function compileDecision(
  rules: Iterable<string>,
  options?: StringsOptions & ListOptions,
): (candidate: unknown) => Decision | undefined {
  return listDecider(rules, options, stringsLists);
}
