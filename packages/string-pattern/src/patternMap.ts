import type { PatternMap } from "@x/strings";
import { createPatternMap, splitPattern, textRun } from "@x/strings/internal";
import { readSettings, type StringPatternOptions, syntaxOf } from "./options.js";
import { parseSegments } from "./parseSegments.js";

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
  const settings = readSettings(options);
  const { symbols } = syntaxOf(settings);
  return createPatternMap(entries, {
    ignoreCase: settings.ignoreCase,
    // To the index, every wildcard is a gap.
    outlineOf: (pattern) => splitPattern(pattern, symbols, settings.escape).map((part) => part.text),
    rowOf: (pattern) =>
      parseSegments(pattern, settings).map((segment) => textRun(segment, settings.ignoreCase)),
  });
}
