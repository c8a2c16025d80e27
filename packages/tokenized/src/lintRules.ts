import type { AnalysisOptions, Finding } from "@x/strings";
import { lint, splitMaxSteps } from "@x/strings/internal";
import { tokenLayout } from "./map/tokenLayout.js";
import { type TokenizedOptions, tokenLanguage } from "./syntax/options.js";

/**
 * Finds the rules of a list that do nothing, for any candidate. Without all of them, the same candidates pass.
 *
 * @throws {RangeError} with the `code` `"too-hard"` if one `rule` needs more than `maxSteps`.
 * @example
 * lintRules(["home/#", "home/+/lamp"], mqtt); // [{ kind: "shadowed", index: 1, rule: "home/+/lamp", by: 0 }]
 */
export function lintRules(rules: Iterable<string>, options: TokenizedOptions & AnalysisOptions): Finding[] {
  const [maxSteps, others] = splitMaxSteps(options);
  const language = tokenLanguage(others);
  return lint(rules, language, tokenLayout(language), maxSteps);
}
