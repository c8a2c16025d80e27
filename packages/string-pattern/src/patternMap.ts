import type { PatternMap } from "@x/strings";
import { createPatternMap, TextTrie } from "@x/strings/internal";
import type { StringPatternOptions } from "./options.js";
import { patternLanguage } from "./patternLanguage.js";

/**
 * Makes an indexed map whose keys are patterns.
 *
 * @throws {RangeError} if `entries` give one pattern two different values.
 * @example
 * patternMap([["404", "missing"], ["4??", "client"]]).first("410"); // { pattern: "4??", value: "client" }
 */
export function patternMap<Value>(
  entries?: Iterable<readonly [string, Value]>,
  options?: StringPatternOptions,
): PatternMap<Value> {
  return createPatternMap(entries, patternLanguage(options), TextTrie);
}
