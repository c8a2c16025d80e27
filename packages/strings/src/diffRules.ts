import type { AnalysisOptions } from "./engine/analysis/Budget.js";
import { type Change, diff } from "./engine/analysis/diff.js";
import type { StringsOptions } from "./syntax/options.js";
import { stringsLists } from "./syntax/stringsLists.js";

/**
 * Says exactly what a change to a list does. There is one entry, with an example, for each pair of deciding rules
 * under which some candidate gets a different result. Entries are sorted by the new rule and then by the old one.
 *
 * @throws {TooHardError} if one rule needs more than `maxSteps`.
 * @example
 * diffRules(["s3:*", "!s3:DeleteBucket"], ["s3:*"]).map((change) => change.example); // ["s3:DeleteBucket"]
 */
export function diffRules(
  before: Iterable<string>,
  after: Iterable<string>,
  options?: StringsOptions & AnalysisOptions,
): Change[] {
  return diff(before, after, options, stringsLists);
}
