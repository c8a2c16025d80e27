import type { ListOptions } from "./engine/rules/ListSyntax.js";
import { listMatcher } from "./engine/rules/listMatcher.js";
import type { StringsOptions } from "./syntax/options.js";
import { stringsLists } from "./syntax/stringsLists.js";

/**
 * Compiles a list of patterns, in which a leading `!` makes an exclusion. A candidate passes if some rule matches it
 * and no exclusion does. With `ordered: true`, the last rule that matches decides.
 *
 * @throws {ParseError} if a rule is invalid.
 * @throws {RangeError} if the list has only exclusions.
 * @example
 * ["app:http", "app:poll"].filter(compileList(["app:*", "!app:poll"])); // ["app:http"]
 */
export function compileList(
  rules: Iterable<string>,
  options?: StringsOptions & ListOptions,
): (candidate: unknown) => boolean {
  return listMatcher(rules, options, stringsLists);
}
