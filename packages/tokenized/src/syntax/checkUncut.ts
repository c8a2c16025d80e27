import { ParseError } from "@x/expression";
import type { Token } from "@x/strings/internal";

/** Refuses a token of `source` in which escapes have left a delimiter, or the start of one. */
export function checkUncut(
  source: string,
  token: Token,
  delimiter: string,
  escapeChar: string | undefined,
): void {
  if (!escapeChar) return;
  if ((token.symbol === delimiter ? token.text + delimiter.slice(0, -1) : token.text).includes(delimiter)) {
    throw delimiterInSegment(source, source.lastIndexOf(escapeChar, token.offset));
  }
}

/** The error for a segment that contains the delimiter. */
export function delimiterInSegment(source: string, offset: number): ParseError {
  return new ParseError("A segment cannot contain the delimiter", "delimiter-in-token", source, offset);
}
