import { check } from "@x/expression/internal";
import { admitting, compileIn, withMatcher } from "@x/strings/internal";
import { type TokenizedOptions, tokenizedLanguage } from "./syntax/options.js";

/**
 * Compiles a pattern of segments. A `*` stays inside its segment, and a doubled delimiter is zero or more segments.
 *
 * @throws {ParseError} if the pattern is invalid.
 * @example
 * compile("com..*Dao", { delimiter: "." })("com.shop.db.UserDao"); // true
 */
export function compile(pattern: string, options: TokenizedOptions): (candidate: unknown) => boolean {
  check(!Array.isArray(pattern), "pattern", "a string; for a list, use compileList or compileGlob");
  const language = withMatcher(tokenizedLanguage(options));
  return admitting(language, compileIn(language, pattern));
}
