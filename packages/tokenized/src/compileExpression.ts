import { expressionMatcher, withMatcher } from "@x/strings/internal";
import { type TokenizedOptions, tokenizedLanguage } from "./syntax/options.js";

/**
 * Compiles patterns of segments that are joined by `&`, `|`, `!` and parentheses.
 *
 * @throws {ParseError} if the expression or one of its patterns is invalid.
 * @example
 * compileExpression("app..* & !app.db..*", { delimiter: "." })("app.http.server"); // true
 */
export function compileExpression(
  expression: string,
  options: TokenizedOptions,
): (candidate: unknown) => boolean {
  return expressionMatcher(expression, withMatcher(tokenizedLanguage(options)));
}
