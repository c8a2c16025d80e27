import type { AnalysisOptions } from "./analysis/Budget.js";
import { splitMaxSteps } from "./analysis/Budget.js";
import type { Finding } from "./analysis/lint.js";
import { lint } from "./analysis/lint.js";
import { TEXT } from "./pattern/Layout.js";
import type { StringsOptions } from "./syntax/options.js";
import { stringsLanguage } from "./syntax/stringsLanguage.js";

/**
 * Finds the rules of a list that do nothing, for any candidate. Without all of them, the same candidates pass.
 *
 * @throws {RangeError} with the `code` `"too-hard"` if one `rule` needs more than `maxSteps`.
 * @example
 * lintRules(["s3:*", "s3:Get*"]); // [{ kind: "shadowed", index: 1, rule: "s3:Get*", by: 0 }]
 */
export function lintRules(rules: Iterable<string>, options?: StringsOptions & AnalysisOptions): Finding[] {
  const [maxSteps, others] = splitMaxSteps(options);
  return lint(rules, stringsLanguage(others), TEXT, maxSteps);
}
