import { type TokenizedOptions, tokenizedLanguage } from "./syntax/options.js";

/**
 * Compiles a pattern of segments. A `*` stays inside its segment, and a doubled delimiter is zero or more segments.
 *
 * @throws {ParseError} if the pattern is invalid.
 * @example
 * compile("com..*Dao", { delimiter: "." })("com.shop.db.UserDao"); // true
 */
export function compile(pattern: string, options: TokenizedOptions): (candidate: unknown) => boolean {
  const language = tokenizedLanguage(options);
  return language.matcher(language.parse(pattern));
}
