import { expressionTest } from "@x/strings/internal";
import { type TokenizedOptions, tokenLanguage } from "./syntax/options.js";

/**
 * Compiles patterns of tokens that are joined by `&`, `|`, `!` and parentheses.
 *
 * @throws {ParseError} if the expression or one of its patterns is bad.
 * @example
 * compileExpression("app..* & !app.db..*", { delimiter: "." })("app.http.server"); // true
 */
export function compileExpression(
  expression: string,
  options: TokenizedOptions,
): (candidate: unknown) => boolean {
  return expressionTest(expression, tokenLanguage(options));
}
