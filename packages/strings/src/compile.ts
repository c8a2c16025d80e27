import type { GuardFor } from "./inferredTypes.js";
import { compileSegments, type Predicate } from "./match/compileSegments.js";
import { readStringsOptions, type StringsOptions } from "./options.js";
import { parseLiterals } from "./parseLiterals.js";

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
  const read = readStringsOptions(options);
  return compileSegments(parseLiterals(pattern, read.escape), read.ignoreCase);
}
