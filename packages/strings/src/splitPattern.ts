import { ParseError } from "@x/expression";
import { checkSource } from "@x/expression/internal";

/** The longest pattern, in UTF-16 units. */
export const MAX_PATTERN_LENGTH = 65_536;

/** Literal text, and the symbol that ends it. */
export interface Part {
  /** The text, without its escapes. */
  text: string;
  /** A wildcard or a delimiter; `undefined` at the end of the pattern. */
  symbol: string | undefined;
  /** Where the symbol, or the end, is in the pattern. */
  offset: number;
}

/** Cuts `pattern` at each of `symbols` that is not escaped. There is always one more part than cuts. */
export function splitPattern(pattern: string, symbols: readonly string[], escapeChar?: string): Part[] {
  checkSource(pattern, "pattern", MAX_PATTERN_LENGTH);
  const parts: Part[] = [];
  const stops = escapeChar ? [...symbols, escapeChar] : symbols;
  let text = "";
  let start = 0;
  for (let at = 0; at < pattern.length; at++) {
    let symbol: string | undefined;
    for (const stop of stops) if (stop[0] === pattern[at] && pattern.startsWith(stop, at)) symbol ??= stop;
    if (!symbol) continue;
    text += pattern.slice(start, at);
    start = at + symbol.length;
    if (symbol === escapeChar) {
      if (start === pattern.length)
        throw new ParseError("Nothing follows the escape", "dangling-escape", pattern, at);
      at = start;
    } else {
      parts.push({ text, symbol, offset: at });
      text = "";
      at = start - 1;
    }
  }
  parts.push({ text: text + pattern.slice(start), symbol: undefined, offset: pattern.length });
  return parts;
}
