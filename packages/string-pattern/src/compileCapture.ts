import { textCapturer } from "@x/strings/internal";
import type { StringPatternOptions } from "./options.js";
import { patternLanguage } from "./patternLanguage.js";

/**
 * Compiles a function that returns the text under each wildcard, or `undefined` if the candidate does not match.
 * From the left, each `*` captures as little as possible.
 *
 * @example
 * compileCapture("?:/*")("C:/Users"); // ["C", "Users"]
 */
export function compileCapture(
  pattern: string,
  options?: StringPatternOptions,
): (candidate: unknown) => string[] | undefined {
  return textCapturer(pattern, patternLanguage(options));
}
