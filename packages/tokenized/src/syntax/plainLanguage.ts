import { literalRow } from "@x/strings/internal";
import { plainTest } from "../match/plainTest.js";
import { parseTokens } from "./parseTokens.js";
import type { TokenLanguage } from "./TokenLanguage.js";

/** The package's own language, in which a doubled delimiter is zero or more tokens. */
export function plainLanguage(
  options: Pick<TokenLanguage, "delimiter" | "ignoreCase" | "escape">,
): TokenLanguage {
  const { delimiter, ignoreCase, escape: escapeChar } = options;
  if (delimiter.includes("*") || (escapeChar && `*${delimiter}`.includes(escapeChar))) {
    throw new RangeError("delimiter, escape and * must differ");
  }
  return {
    symbols: ["*", delimiter],
    escape: escapeChar,
    ignoreCase,
    delimiter,
    empty: "dropped",
    rowOf: literalRow,
    parse: (source) => parseTokens(source, delimiter, escapeChar),
    test: (pattern: ReturnType<typeof parseTokens>) => plainTest(pattern, delimiter, ignoreCase),
  };
}
