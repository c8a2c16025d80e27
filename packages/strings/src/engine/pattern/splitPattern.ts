import { ParseError } from "@x/expression";
import { checkSource, MAX_PATTERN_LENGTH } from "@x/expression/internal";

/** Literal text, and the symbol that ends it. */
export interface Token {
  /** The text, without its escapes. */
  text: string;
  /** A wildcard or a delimiter; `undefined` at the end of the pattern. */
  symbol: string | undefined;
  /** Where the symbol, or the end, is in the pattern. */
  offset: number;
}

/** Splits `pattern` at each of `symbols` that is not escaped. There is always one more token than there are symbols. */
export function splitPattern(pattern: string, symbols: readonly string[], escapeChar?: string): Token[] {
  checkSource(pattern, "pattern", MAX_PATTERN_LENGTH);
  const tokens: Token[] = [];
  const stops = escapeChar ? [...symbols, escapeChar] : symbols;
  // Each stop's next place is kept until it is passed, so the pattern is searched once for each.
  const places = stops.map(() => -1);
  let text = "";
  for (let start = 0, from = 0; ; ) {
    let offset = pattern.length;
    let symbol: string | undefined;
    for (let i = 0; i < stops.length; i++) {
      // Unsigned, "not found" lies past the end.
      if (places[i] < from) places[i] = pattern.indexOf(stops[i], from) >>> 0;
      if (places[i] < offset) {
        offset = places[i];
        symbol = stops[i];
      }
    }
    text += pattern.slice(start, offset);
    start = from = offset + (symbol?.length ?? 0);
    if (symbol && symbol === escapeChar) {
      if (from++ < pattern.length) continue;
      throw new ParseError("Nothing follows the escape", "dangling-escape", pattern, offset);
    }
    tokens.push({ text, symbol, offset });
    if (!symbol) return tokens;
    text = "";
  }
}
