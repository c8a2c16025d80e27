import { patternTest } from "@x/strings/internal";
import { type TokenizedOptions, tokenLanguage } from "./syntax/options.js";

/**
 * Compiles a pattern of tokens. A `*` stays inside its token; a doubled delimiter is zero or more tokens.
 *
 * @throws {ParseError} if the pattern is bad.
 * @example
 * compile("com..*Dao", { delimiter: "." })("com.shop.db.UserDao"); // true
 */
export function compile(pattern: string, options: TokenizedOptions): (candidate: unknown) => boolean {
  return patternTest(pattern, tokenLanguage(options));
}
