import { checkSource, MAX_PATTERN_LENGTH } from "@x/expression/internal";
import { type Pattern, splitPattern } from "@x/strings/internal";
import { checkUncut } from "../syntax/checkUncut.js";
import { literal } from "../syntax/segments.js";

/** The segments of a pattern as they are written, so one equals a wildcard only if it is not escaped. */
export function splitSegments(source: string, delimiter: string, escapeChar: string | undefined): string[] {
  checkSource(source, "pattern", MAX_PATTERN_LENGTH);
  if (escapeChar)
    for (const token of splitPattern(source, [delimiter], escapeChar))
      checkUncut(source, token, delimiter, escapeChar);
  // On short patterns, this loop is faster than `split`.
  const segments: string[] = [];
  let start = 0;
  for (let end = source.indexOf(delimiter); end >= 0; end = source.indexOf(delimiter, start)) {
    segments.push(source.slice(start, end));
    start = end + 1;
  }
  segments.push(source.slice(start));
  return segments;
}

/** The segment that matches the text of `written`, without its escapes. */
export function unescaped(written: string, escapeChar: string | undefined): Pattern<string> {
  return literal(escapeChar ? splitPattern(written, [], escapeChar)[0].text : written);
}

/** Where the segment with this index starts in the pattern. The delimiter is one unit long. */
export function offsetOf(segments: readonly string[], index: number): number {
  return segments.slice(0, index).join("").length + index;
}
