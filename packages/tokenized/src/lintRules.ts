import type { AnalysisOptions, Finding } from "@x/strings";
import { lint } from "@x/strings/internal";
import type { RuleFileOptions, TokenizedOptions } from "./syntax/options.js";
import { tokenizedAnalysis } from "./syntax/tokenizedLists.js";

/**
 * Finds the rules of a list that do nothing, for any candidate. They can all be deleted together without changing
 * any result.
 *
 * @throws {TooHardError} if one rule needs more than `maxSteps`.
 * @example
 * lintRules([".vscode/", "!.vscode/tasks.json"], gitignore).map((finding) => finding.kind); // ["blocked"]
 */
export function lintRules(
  rules: Iterable<string>,
  options: (TokenizedOptions | RuleFileOptions) & AnalysisOptions,
): Finding[] {
  return lint(rules, options, tokenizedAnalysis).findings;
}
