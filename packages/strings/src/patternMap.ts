import { createPatternMap } from "./engine/index/createPatternMap.js";
import type { PatternMap } from "./engine/index/PatternMap.js";
import { TextTrie } from "./engine/index/TextTrie.js";
import type { StringsOptions } from "./syntax/options.js";
import { stringsLanguage } from "./syntax/stringsLanguage.js";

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
  return createPatternMap(entries, stringsLanguage(options), TextTrie);
}
