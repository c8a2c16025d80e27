import { textCapturer, textRow } from "@x/strings/internal";
import type { StringPatternOptions } from "./options.js";
import { patternLanguage } from "./patternLanguage.js";

/**
 * Compiles a function that gives the text under each wildcard, or `undefined` if the candidate does not fit.
 * From the left, each `*` takes as little as it can.
 *
 * @example
 * compileCapture("?:/*")("C:/Users"); // ["C", "Users"]
 */
export function compileCapture(
  pattern: string,
  options?: StringPatternOptions,
): (candidate: unknown) => string[] | undefined {
  return textCapturer(pattern, patternLanguage(options), textRow);
}
