import type { AnalysisOptions } from "./engine/analysis/Budget.js";
import { type Comparison, compare } from "./engine/analysis/compare.js";
import type { StringsOptions } from "./syntax/options.js";
import { stringsLists } from "./syntax/stringsLists.js";

/**
 * Says what passes two sets of rules and what passes only one of them, for every possible candidate. Each is an
 * expression, or a list as `compileList` reads it. The answer is exact and comes with examples.
 *
 * @throws {TooHardError} if one rule needs more than `maxSteps`.
 * @example
 * compareRules(["s3:Get*"], ["s3:Get*", "s3:Put*"]).onlySecond; // [{ rule: "s3:Put*", example: "s3:Put" }]
 */
export function compareRules(
  first: string | Iterable<string>,
  second: string | Iterable<string>,
  options?: StringsOptions & AnalysisOptions,
): Comparison {
  return compare(first, second, options, stringsLists);
}
