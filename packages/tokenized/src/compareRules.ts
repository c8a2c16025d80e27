import type { AnalysisOptions, Comparison } from "@x/strings";
import { compare } from "@x/strings/internal";
import type { RuleFileOptions, TokenizedOptions } from "./syntax/options.js";
import { tokenizedAnalysis } from "./syntax/tokenizedLists.js";

/**
 * Says what passes two sets of rules and what passes only one of them, for every possible candidate. Each is an
 * expression, or a list as `compileList` reads it. The answer is exact and comes with examples.
 *
 * @throws {TooHardError} if one rule needs more than `maxSteps`.
 * @example
 * compareRules("home/+", "home/#", mqtt).relation; // "subset"
 */
export function compareRules(
  first: string | Iterable<string>,
  second: string | Iterable<string>,
  options: (TokenizedOptions | RuleFileOptions) & AnalysisOptions,
): Comparison {
  return compare(first, second, options, tokenizedAnalysis);
}
