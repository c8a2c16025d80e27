import { compileIn, type Matcher } from "./engine/pattern/Language.js";
import type { GuardFor } from "./inferredTypes.js";
import type { StringsOptions } from "./syntax/options.js";
import { stringsLanguage } from "./syntax/stringsLanguage.js";

/**
 * Compiles a pattern in which `*` is zero or more characters. For a string literal, the result is a type guard.
 *
 * @throws {ParseError} if the pattern is empty or contains `**`.
 * @example
 * ["getName", "setName"].filter(compile("get*")); // ["getName"]
 */
export function compile<Pattern extends string>(pattern: Pattern): GuardFor<Pattern>;
/**
 * Compiles a pattern in which `*` is zero or more characters.
 *
 * @throws {ParseError} if the pattern is empty or contains `**`.
 * @example
 * compile("*.jpg", { ignoreCase: true })("CAT.JPG"); // true
 */
export function compile(pattern: string, options?: StringsOptions): (candidate: unknown) => boolean;
export function compile(pattern: string, options?: StringsOptions): Matcher {
  return compileIn(stringsLanguage(options), pattern);
}
