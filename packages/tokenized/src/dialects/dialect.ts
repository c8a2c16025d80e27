import type { DialectOptions, TokenizedOptions } from "../syntax/options.js";
import type { Syntax } from "../syntax/Syntax.js";

/** The options with which every function of the package reads `syntax`. */
export function dialect(syntax: Syntax): Readonly<TokenizedOptions> {
  return Object.freeze<DialectOptions>({ delimiter: syntax.delimiter, dialect: Object.freeze(syntax) });
}
