import type { CapturerFor } from "./inferredTypes.js";
import { literalRow } from "./match/literalRow.js";
import type { StringsOptions } from "./syntax/options.js";
import { stringsLanguage } from "./syntax/stringsLanguage.js";
import { type Capturer, textCapturer } from "./verbs/capturer.js";

/**
 * Compiles a function that gives the text under each `*`, or `undefined` if the candidate does not fit.
 * From the left, each `*` takes as little as it can. For one literal, the result is typed as a tuple.
 *
 * @example
 * compileCapture("IMG_*.*")("IMG_07.raw.gz"); // ["07", "raw.gz"]
 */
export function compileCapture<Pattern extends string>(pattern: Pattern): CapturerFor<Pattern>;
/**
 * Compiles a function that gives the text under each `*`, or `undefined` if the candidate does not fit.
 * From the left, each `*` takes as little as it can.
 */
export function compileCapture(
  pattern: string,
  options?: StringsOptions,
): (candidate: unknown) => string[] | undefined;
export function compileCapture(pattern: string, options?: StringsOptions): Capturer {
  return textCapturer(pattern, stringsLanguage(options), literalRow);
}
