import { type Capturer, textCapturer } from "./engine/match/textCapturer.js";
import type { CapturerFor } from "./inferredTypes.js";
import type { StringsOptions } from "./syntax/options.js";
import { stringsLanguage } from "./syntax/stringsLanguage.js";

/**
 * Compiles a function that returns the text under each `*`, or `undefined` if the candidate does not match.
 * From the left, each `*` captures as little as possible. For a string literal, the result is typed as a tuple.
 *
 * @example
 * compileCapture("IMG_*.*")("IMG_07.raw.gz"); // ["07", "raw.gz"]
 */
export function compileCapture<Pattern extends string>(pattern: Pattern): CapturerFor<Pattern>;
/**
 * Compiles a function that returns the text under each `*`, or `undefined` if the candidate does not match.
 * From the left, each `*` captures as little as possible.
 */
export function compileCapture(
  pattern: string,
  options?: StringsOptions,
): (candidate: unknown) => string[] | undefined;
export function compileCapture(pattern: string, options?: StringsOptions): Capturer {
  return textCapturer(pattern, stringsLanguage(options));
}
