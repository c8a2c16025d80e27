import type { GuardFor } from "./inferredTypes.js";
import type { Predicate } from "./pattern/Language.js";
import type { StringsOptions } from "./syntax/options.js";
import { stringsLanguage } from "./syntax/stringsLanguage.js";
import { patternTest } from "./verbs/patternTest.js";

/**
 * Compiles a pattern in which `*` is zero or more characters. For one literal, the result is a type guard.
 *
 * @throws {ParseError} if the pattern is empty or holds `**`.
 * @example
 * ["getName", "setName"].filter(compile("get*")); // ["getName"]
 */
export function compile<Pattern extends string>(pattern: Pattern): GuardFor<Pattern>;
/**
 * Compiles a pattern in which `*` is zero or more characters.
 *
 * @throws {ParseError} if the pattern is empty or holds `**`.
 * @example
 * compile("*.jpg", { ignoreCase: true })("CAT.JPG"); // true
 */
export function compile(pattern: string, options?: StringsOptions): (candidate: unknown) => boolean;
export function compile(pattern: string, options?: StringsOptions): Predicate {
  return patternTest(pattern, stringsLanguage(options));
}
