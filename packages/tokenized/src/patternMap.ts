import type { PatternMap } from "@x/strings";
import { createPatternMap } from "@x/strings/internal";
import { tokenLayout } from "./map/tokenLayout.js";
import { type TokenizedOptions, tokenLanguage } from "./syntax/options.js";

/**
 * Makes an indexed map whose keys are patterns of tokens.
 *
 * @throws {RangeError} if `entries` give one pattern two different values.
 * @example
 * patternMap([["shop.cart.add", 1], ["shop..*", 2]], { delimiter: "." }).all("shop.cart.add").length; // 2
 */
export function patternMap<Value>(
  entries: Iterable<readonly [string, Value]>,
  options: TokenizedOptions,
): PatternMap<Value> {
  const language = tokenLanguage(options);
  return createPatternMap(entries, language, tokenLayout(language));
}
