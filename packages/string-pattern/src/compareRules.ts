import type { AnalysisOptions, Comparison } from "@x/strings";
import { compare, splitMaxSteps } from "@x/strings/internal";
import type { StringPatternOptions } from "./options.js";
import { patternLanguage } from "./patternLanguage.js";
import { patternLayout } from "./patternLayout.js";

/**
 * Says what passes two sets of rules and what passes only one, for every possible candidate. Each is an
 * expression, or a list as `compileList` reads it. The answer is exact, and comes with examples.
 *
 * @throws {RangeError} with the `code` `"too-hard"` if one `rule` needs more than `maxSteps`.
 * @example
 * compareRules(["a*"], ["a", "a?*"]).relation; // "equal"
 */
export function compareRules(
  first: string | Iterable<string>,
  second: string | Iterable<string>,
  options?: StringPatternOptions & AnalysisOptions,
): Comparison {
  const [maxSteps, others] = splitMaxSteps(options);
  return compare(first, second, patternLanguage(others), patternLayout, maxSteps);
}
