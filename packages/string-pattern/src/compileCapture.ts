import { captureSegments } from "@x/strings/internal";
import { readSettings, type StringPatternOptions } from "./options.js";
import { parseSegments } from "./parseSegments.js";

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
  const settings = readSettings(options);
  return captureSegments(parseSegments(pattern, settings), settings.ignoreCase);
}
