import { createPatternMap } from "./map/createPatternMap.js";
import type { PatternMap } from "./map/PatternMap.js";
import { textRun } from "./match/textRun.js";
import { readStringsOptions, type StringsOptions } from "./options.js";
import { parseLiterals } from "./parseLiterals.js";

/**
 * Makes an indexed map whose keys are patterns.
 *
 * @throws {RangeError} if `entries` give one pattern two different values.
 * @example
 * patternMap([["*:Delete*", "deny"], ["s3:*", "allow"]]).first("s3:GetObject"); // { pattern: "s3:*", value: "allow" }
 */
export function patternMap<Value>(
  entries?: Iterable<readonly [string, Value]>,
  options?: StringsOptions,
): PatternMap<Value> {
  const { ignoreCase, escape: escapeChar } = readStringsOptions(options);
  return createPatternMap(entries, {
    ignoreCase,
    outlineOf: (pattern) => parseLiterals(pattern, escapeChar),
    rowOf: (pattern) => parseLiterals(pattern, escapeChar).map((literal) => textRun(literal, ignoreCase)),
  });
}
