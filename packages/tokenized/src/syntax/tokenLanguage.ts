import { type Language, literalRow, type Tokens } from "@x/strings/internal";
import { tokenTest } from "../match/tokenTest.js";
import { readTokenizedOptions, type TokenizedOptions } from "./options.js";
import { parseTokens } from "./parseTokens.js";
import type { Syntax } from "./Syntax.js";

/** A language of tokens, with the syntax that it was made from. */
export interface TokenLanguage extends Language<Tokens> {
  readonly syntax: Syntax;
}

/** The language of `@x/tokenized` under these options, which it checks. */
export function tokenLanguage(options: TokenizedOptions): TokenLanguage {
  const { delimiter, ignoreCase, escape: escapeChar, dialect } = readTokenizedOptions(options);
  const syntax: Syntax = dialect ?? {
    delimiter,
    empty: "dropped",
    wildcards: ["*"],
    parse: (source) => parseTokens(source, delimiter, escapeChar),
    rowOf: literalRow,
  };
  const symbols = [...syntax.wildcards, delimiter];
  if (syntax.delimiter !== delimiter) throw new RangeError(`This dialect's delimiter is ${syntax.delimiter}`);
  if ((!dialect && delimiter.includes("*")) || (escapeChar && symbols.join("").includes(escapeChar))) {
    throw new RangeError("delimiter, escape and wildcards must not overlap");
  }
  return {
    syntax,
    symbols,
    escape: escapeChar,
    ignoreCase,
    admits: syntax.admits,
    parse: (source) => syntax.parse(source, escapeChar),
    test: (pattern) => tokenTest(pattern, syntax, ignoreCase),
  };
}
