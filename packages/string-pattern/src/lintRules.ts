import type { AnalysisOptions, Finding } from "@x/strings";
import { lint } from "@x/strings/internal";
import type { StringPatternOptions } from "./options.js";
import { patternLists } from "./patternLists.js";

/**
 * Finds the rules of a list that do nothing, for any candidate. They can all be deleted together without changing
 * any result.
 *
 * @throws {TooHardError} if one rule needs more than `maxSteps`.
 * @example
 * lintRules(["5??", "!404"]); // [{ kind: "idle", index: 1, rule: "!404" }]
 */
export function lintRules(
  rules: Iterable<string>,
  options?: StringPatternOptions & AnalysisOptions,
): Finding[] {
  return lint(rules, options, patternLists).findings;
}
