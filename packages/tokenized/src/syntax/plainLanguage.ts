import { literalRow } from "@x/strings/internal";
import { cluesOf } from "../match/cluesOf.js";
import { Delimiter } from "../match/Delimiter.js";
import { tokenTest } from "../match/tokenTest.js";
import { parseTokens } from "./parseTokens.js";
import type { TokenLanguage } from "./TokenLanguage.js";

/** What the package's own language depends on. */
export type PlainOptions = Pick<TokenLanguage, "delimiter" | "ignoreCase" | "escape">;

/** The package's own language, in which a doubled delimiter is zero or more tokens. */
export function plainLanguage(options: PlainOptions): TokenLanguage {
  const { delimiter, ignoreCase, escape: escapeChar } = options;
  checkSymbols(options);
  const language: TokenLanguage = {
    symbols: ["*", delimiter],
    escape: escapeChar,
    ignoreCase,
    delimiter,
    empty: "dropped",
    rowOf: literalRow,
    parse: (source) => parseTokens(source, delimiter, escapeChar),
    test: (pattern) => tokenTest(pattern, new Delimiter(delimiter), language, cluesOf(pattern, ignoreCase)),
  };
  return language;
}

/** Refuses options under which a symbol of the package's own language could be read in two ways. */
export function checkSymbols({ delimiter, escape: escapeChar }: PlainOptions): void {
  if (delimiter.includes("*") || (escapeChar && `*${delimiter}`.includes(escapeChar))) {
    throw new RangeError("delimiter, escape and * must differ");
  }
}
