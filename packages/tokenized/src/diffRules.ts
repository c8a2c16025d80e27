import type { AnalysisOptions, Change } from "@x/strings";
import { diff } from "@x/strings/internal";
import type { RuleFileOptions, TokenizedOptions } from "./syntax/options.js";
import { tokenizedAnalysis } from "./syntax/tokenizedLists.js";

/**
 * Says exactly what a change to a list does. There is one entry, with an example, for each pair of deciding rules
 * under which some candidate gets a different result. Entries are sorted by the new rule and then by the old one.
 *
 * @throws {TooHardError} if one rule needs more than `maxSteps`.
 * @example
 * diffRules(["/*.log"], ["/*.log", "!/keep.log"], gitignore).at(-1)?.example; // "keep.log"
 */
export function diffRules(
  before: Iterable<string>,
  after: Iterable<string>,
  options: (TokenizedOptions | RuleFileOptions) & AnalysisOptions,
): Change[] {
  return diff(before, after, options, tokenizedAnalysis);
}
