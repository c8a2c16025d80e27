import type { AnalysisOptions, Comparison } from "@x/strings";
import { compare, splitMaxSteps } from "@x/strings/internal";
import { tokenLayout } from "./map/tokenLayout.js";
import { type TokenizedOptions, tokenLanguage } from "./syntax/options.js";

/**
 * Says what passes two sets of rules and what passes only one, for every possible candidate. Each is an
 * expression, or a list as `compileList` reads it. The answer is exact, and comes with examples.
 *
 * @throws {RangeError} with the `code` `"too-hard"` if one `rule` needs more than `maxSteps`.
 * @example
 * compareRules("home/+", "home/#", mqtt).relation; // "subset"
 */
export function compareRules(
  first: string | Iterable<string>,
  second: string | Iterable<string>,
  options: TokenizedOptions & AnalysisOptions,
): Comparison {
  const [maxSteps, others] = splitMaxSteps(options);
  const language = tokenLanguage(others);
  return compare(first, second, language, tokenLayout(language), maxSteps);
}
