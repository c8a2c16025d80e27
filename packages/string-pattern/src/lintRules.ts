import type { AnalysisOptions, Finding } from "@x/strings";
import { lint, splitMaxSteps } from "@x/strings/internal";
import type { StringPatternOptions } from "./options.js";
import { patternLanguage } from "./patternLanguage.js";
import { patternLayout } from "./patternLayout.js";

/**
 * Finds the rules of a list that do nothing, for any candidate. Without all of them, the same candidates pass.
 *
 * @throws {RangeError} with the `code` `"too-hard"` if one `rule` needs more than `maxSteps`.
 * @example
 * lintRules(["5??", "!404"]); // [{ kind: "idle", index: 1, rule: "!404" }]
 */
export function lintRules(
  rules: Iterable<string>,
  options?: StringPatternOptions & AnalysisOptions,
): Finding[] {
  const [maxSteps, others] = splitMaxSteps(options);
  return lint(rules, patternLanguage(others), patternLayout, maxSteps);
}
