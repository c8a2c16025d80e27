import type { Dialect, DialectOptions, TokenizedOptions } from "../syntax/options.js";
import { type DialectSyntax, dialectLanguage } from "./dialectLanguage.js";

/** The options with which every function of the package reads `syntax`. */
export function dialect(syntax: DialectSyntax, specials?: readonly string[]): Readonly<TokenizedOptions> {
  const { delimiter } = syntax.segmentation;
  const withOptions = dialectLanguage(syntax);
  const languageOf: Dialect["languageOf"] = (options) => {
    checkOwnDelimiter(options, delimiter);
    return withOptions(options);
  };
  return Object.freeze<DialectOptions>({
    delimiter,
    dialect: Object.freeze({ languageOf, specials, hasPaths: syntax.hasPaths }),
  });
}

/** Refuses options in which the dialect's delimiter was replaced. */
export function checkOwnDelimiter(options: TokenizedOptions, delimiter: string): void {
  if (options.delimiter !== delimiter) throw new RangeError(`This dialect's delimiter is ${delimiter}`);
}
