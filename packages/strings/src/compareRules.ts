import type { AnalysisOptions } from "./analysis/Budget.js";
import { splitMaxSteps } from "./analysis/Budget.js";
import type { Comparison } from "./analysis/compare.js";
import { compare } from "./analysis/compare.js";
import { TEXT } from "./pattern/Layout.js";
import type { StringsOptions } from "./syntax/options.js";
import { stringsLanguage } from "./syntax/stringsLanguage.js";

/**
 * Says what passes two sets of rules and what passes only one, for every possible candidate. Each is an
 * expression, or a list as `compileList` reads it. The answer is exact, and comes with examples.
 *
 * @throws {RangeError} with the `code` `"too-hard"` if one `rule` needs more than `maxSteps`.
 * @example
 * compareRules(["s3:Get*"], ["s3:Get*", "s3:Put*"]).onlySecond; // [{ rule: "s3:Put*", example: "s3:Put" }]
 */
export function compareRules(
  first: string | Iterable<string>,
  second: string | Iterable<string>,
  options?: StringsOptions & AnalysisOptions,
): Comparison {
  const [maxSteps, others] = splitMaxSteps(options);
  return compare(first, second, stringsLanguage(others), TEXT, maxSteps);
}
