import { TEXT } from "./pattern/Layout.js";
import type { StringsOptions } from "./syntax/options.js";
import { stringsLanguage } from "./syntax/stringsLanguage.js";
import { listTest } from "./verbs/listTest.js";

/**
 * Compiles a list of patterns, in which a leading `!` makes an exclusion. A candidate passes if some rule
 * matches it and no exclusion does, in whatever order they stand.
 *
 * @throws {ParseError} if a rule is bad.
 * @throws {RangeError} if there are only exclusions.
 * @example
 * ["app:http", "app:poll"].filter(compileList(["app:*", "!app:poll"])); // ["app:http"]
 */
export function compileList(
  rules: Iterable<string>,
  options?: StringsOptions,
): (candidate: unknown) => boolean {
  return listTest(rules, stringsLanguage(options), TEXT);
}
