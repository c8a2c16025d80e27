import { ParseError } from "@x/expression";
import type { Part } from "@x/strings/internal";

/** Refuses a part of `source` in which escapes have left a delimiter, or the start of one. */
export function checkUncut(
  source: string,
  part: Part,
  delimiter: string,
  escapeChar: string | undefined,
): void {
  if ((part.symbol === delimiter ? part.text + delimiter.slice(0, -1) : part.text).includes(delimiter)) {
    const offset = source.lastIndexOf(escapeChar as string, part.offset);
    throw new ParseError("No token can hold the delimiter", "delimiter-in-token", source, offset);
  }
}
