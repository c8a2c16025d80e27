import type { PatternMap } from "@x/strings";
import { createPatternMap, SegmentTrie } from "@x/strings/internal";
import { type TokenizedOptions, tokenizedLanguage } from "./syntax/options.js";

/**
 * Makes an indexed map whose keys are patterns of segments.
 *
 * @throws {RangeError} if `entries` give one pattern two different values.
 * @example
 * patternMap([["shop.cart.add", 1], ["shop..*", 2]], { delimiter: "." }).all("shop.cart.add").length; // 2
 */
export function patternMap<Value>(
  entries: Iterable<readonly [string, Value]>,
  options: TokenizedOptions,
): PatternMap<Value> {
  return createPatternMap(entries, tokenizedLanguage(options), SegmentTrie);
}
