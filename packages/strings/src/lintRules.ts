import type { AnalysisOptions } from "./engine/analysis/Budget.js";
import type { Finding } from "./engine/analysis/Finding.js";
import { lint } from "./engine/analysis/lint.js";
import type { StringsOptions } from "./syntax/options.js";
import { stringsLists } from "./syntax/stringsLists.js";

/**
 * Finds the rules of a list that do nothing, for any candidate. They can all be deleted together without changing
 * any result.
 *
 * @throws {TooHardError} if one rule needs more than `maxSteps`.
 * @example
 * lintRules(["s3:*", "s3:Get*"]); // [{ kind: "shadowed", index: 1, rule: "s3:Get*", by: 0 }]
 */
export function lintRules(rules: Iterable<string>, options?: StringsOptions & AnalysisOptions): Finding[] {
  return lint(rules, options, stringsLists).findings;
}
