import { type Part, type Pattern, splitPattern } from "@x/strings/internal";
import { checkUncut } from "../syntax/checkUncut.js";

/** A token of a pattern, as it is written. */
export interface WrittenToken {
  /** Where it starts in the pattern. */
  start: number;
  /** With its escapes, so it equals a wildcard only if it is one. */
  written: string;
  /** Without its escapes. */
  text: string;
  /** The texts that end in one of the symbols, and then the rest. */
  parts: Part[];
}

/** The token that takes any one token. */
export const ANY: Pattern<string> = { runs: ["", ""], gaps: [0] };

/** The token that takes just `text`. */
export function literal(text: string): Pattern<string> {
  return { runs: [text], gaps: [] };
}

/** The tokens of a pattern, the empty ones too. `delimiter` is one unit. */
export function splitTokens(
  source: string,
  delimiter: string,
  symbols: readonly string[],
  escapeChar: string | undefined,
): WrittenToken[] {
  const tokens: WrittenToken[] = [];
  let token: WrittenToken = { start: 0, written: "", text: "", parts: [] };
  for (const part of splitPattern(source, [delimiter, ...symbols], escapeChar)) {
    checkUncut(source, part, delimiter, escapeChar);
    const isLast = !part.symbol || part.symbol === delimiter;
    token.parts.push(isLast ? { ...part, symbol: undefined } : part);
    token.text += isLast ? part.text : part.text + part.symbol;
    if (!isLast) continue;
    tokens.push({ ...token, written: source.slice(token.start, part.offset) });
    token = { start: part.offset + 1, written: "", text: "", parts: [] };
  }
  return tokens;
}
