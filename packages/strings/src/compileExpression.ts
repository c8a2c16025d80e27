import { expressionMatcher } from "./engine/expression/expressionMatcher.js";
import type { StringsOptions } from "./syntax/options.js";
import { stringsLanguage } from "./syntax/stringsLanguage.js";

/**
 * Compiles patterns that are joined by `&`, `|`, `!` and parentheses.
 *
 * @throws {ParseError} if the expression or one of its patterns is invalid.
 * @example
 * ["net.http", "net.trace", "db"].filter(compileExpression("net.* & !*.trace | db")); // ["net.http", "db"]
 */
export function compileExpression(
  expression: string,
  options?: StringsOptions,
): (candidate: unknown) => boolean {
  return expressionMatcher(expression, stringsLanguage(options));
}
