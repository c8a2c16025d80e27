import type { ListOptions } from "@x/strings";
import { listMatcher } from "@x/strings/internal";
import type { RuleFileOptions, TokenizedOptions } from "./syntax/options.js";
import { tokenizedLists } from "./syntax/tokenizedLists.js";

/**
 * Compiles a list of patterns, in which a leading `!` makes an exclusion. A candidate passes if some rule matches it
 * and no exclusion does. With `ordered: true`, the last rule that matches decides.
 *
 * With a file dialect such as `gitignore`, `rules` are the lines of such a file.
 *
 * @throws {ParseError} if a rule is invalid.
 * @throws {RangeError} if the list has only exclusions.
 * @example
 * ["src/a.ts", "src/.env"].filter(compileList(["src/**", "!src/.env"], globstar)); // ["src/a.ts"]
 */
export function compileList(
  rules: Iterable<string>,
  options: (TokenizedOptions | RuleFileOptions) & ListOptions,
): (candidate: unknown) => boolean {
  return listMatcher(rules, options, tokenizedLists);
}
