import type { AnalysisOptions, Change } from "@x/strings";
import { diff } from "@x/strings/internal";
import type { StringPatternOptions } from "./options.js";
import { patternLists } from "./patternLists.js";

/**
 * Says exactly what a change to a list does. There is one entry, with an example, for each pair of deciding rules
 * under which some candidate gets a different result. Entries are sorted by the new rule and then by the old one.
 *
 * @throws {TooHardError} if one rule needs more than `maxSteps`.
 * @example
 * diffRules(["5??", "!503"], ["5??"]).map((change) => change.example); // ["503"]
 */
export function diffRules(
  before: Iterable<string>,
  after: Iterable<string>,
  options?: StringPatternOptions & AnalysisOptions,
): Change[] {
  return diff(before, after, options, patternLists);
}
