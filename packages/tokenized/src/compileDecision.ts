import type { Decision, ListOptions } from "@x/strings";
import { listDecider } from "@x/strings/internal";
import type { RuleFileOptions, TokenizedOptions } from "./syntax/options.js";
import { tokenizedLists } from "./syntax/tokenizedLists.js";

/**
 * Compiles a list, as `compileList` does, into a function that returns the rule that decides a candidate, or
 * `undefined` if none matches. Without `ordered`, that is the first exclusion that matches, or else the first rule.
 *
 * @throws {ParseError} if a rule is invalid.
 * @throws {RangeError} if the list has only exclusions.
 * @example
 * compileDecision(["* @all", "/docs/ @writers"], codeowners)("docs/a.md")?.owners; // ["@writers"]
 */
export function compileDecision(
  rules: Iterable<string>,
  options: (TokenizedOptions | RuleFileOptions) & ListOptions,
): (candidate: unknown) => Decision | undefined {
  return listDecider(rules, options, tokenizedLists);
}
