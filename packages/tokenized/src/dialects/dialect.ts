import type { Tokens } from "@x/strings/internal";
import { dialectTest } from "../match/dialectTest.js";
import type { DialectOptions, TokenizedOptions } from "../syntax/options.js";
import type { TokenLanguage } from "../syntax/TokenLanguage.js";

/** All that tells one dialect from another. Its delimiter is one unit. */
interface Syntax extends Omit<TokenLanguage, "parse" | "test"> {
  /** Throws a `ParseError` if `source` is bad. */
  parse(source: string, escapeChar: string | undefined): Tokens;
}

/** The options with which every function of the package reads `syntax`. */
export function dialect(syntax: Syntax): Readonly<TokenizedOptions> {
  const languageOf = ({ delimiter, ignoreCase, escape: escapeChar }: TokenizedOptions): TokenLanguage => {
    if (delimiter !== syntax.delimiter)
      throw new RangeError(`This dialect's delimiter is ${syntax.delimiter}`);
    if (escapeChar && syntax.symbols.includes(escapeChar))
      throw new RangeError(`escape must not be ${escapeChar}`);
    const language: TokenLanguage = {
      ...syntax,
      escape: escapeChar,
      ignoreCase,
      parse: (source) => syntax.parse(source, escapeChar),
      test: (pattern) => dialectTest(pattern, language),
    };
    return language;
  };
  return Object.freeze<DialectOptions>({
    delimiter: syntax.delimiter,
    dialect: Object.freeze({ languageOf }),
  });
}
