import { compilePatternExpression } from "@x/strings/internal";
import { compileTokens } from "./compileTokens.js";
import { readTokenizedOptions, syntaxOf, type TokenizedOptions } from "./options.js";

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
  const read = readTokenizedOptions(options);
  return compilePatternExpression(expression, syntaxOf(read), (pattern) => compileTokens(pattern, read));
}
