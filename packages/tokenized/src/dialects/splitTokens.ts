import { type Part, splitPattern } from "@x/strings/internal";
import { checkUncut } from "../syntax/checkUncut.js";

/** A token of a pattern, as it is written. */
export interface WrittenToken {
  /** Where it starts in the pattern. */
  start: number;
  /** With its escapes, so it equals a wildcard only if it is one. */
  written: string;
  /** The texts that end in one of the symbols. */
  parts: Part[];
  /** The text behind those, without its escapes. */
  text: string;
}

/** The tokens of a pattern, the empty ones too. `delimiter` is one unit. */
export function splitTokens(
  source: string,
  delimiter: string,
  symbols: readonly string[],
  escapeChar: string | undefined,
): WrittenToken[] {
  const tokens: WrittenToken[] = [];
  let parts: Part[] = [];
  let start = 0;
  for (const part of splitPattern(source, [delimiter, ...symbols], escapeChar)) {
    checkUncut(source, part, delimiter, escapeChar);
    if (part.symbol && part.symbol !== delimiter) parts.push(part);
    else {
      tokens.push({ start, written: source.slice(start, part.offset), parts, text: part.text });
      parts = [];
      start = part.offset + 1;
    }
  }
  return tokens;
}
