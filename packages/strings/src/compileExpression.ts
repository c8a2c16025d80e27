import type { StringsOptions } from "./syntax/options.js";
import { stringsLanguage } from "./syntax/stringsLanguage.js";
import { expressionTest } from "./verbs/expressionTest.js";

/**
 * Compiles patterns that are joined by `&`, `|`, `!` and parentheses.
 *
 * @throws {ParseError} if the expression or one of its patterns is bad.
 * @example
 * ["net.http", "net.trace", "db"].filter(compileExpression("net.* & !*.trace | db")); // ["net.http", "db"]
 */
export function compileExpression(
  expression: string,
  options?: StringsOptions,
): (candidate: unknown) => boolean {
  return expressionTest(expression, stringsLanguage(options));
}
