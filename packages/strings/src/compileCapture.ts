import type { CapturerFor } from "./inferredTypes.js";
import { type Capturer, captureSegments } from "./match/captureSegments.js";
import { readStringsOptions, type StringsOptions } from "./options.js";
import { parseLiterals } from "./parseLiterals.js";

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
  const read = readStringsOptions(options);
  return captureSegments(parseLiterals(pattern, read.escape), read.ignoreCase);
}
