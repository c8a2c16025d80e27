import { expressionMatcher } from "@x/strings/internal";
import type { StringPatternOptions } from "./options.js";
import { patternLanguage } from "./patternLanguage.js";

/**
 * Compiles patterns that are joined by `&`, `|`, `!` and parentheses.
 *
 * @throws {ParseError} if the expression is invalid.
 * @example
 * compileExpression("5?? & !503")("502"); // true
 */
export function compileExpression(
  expression: string,
  options?: StringPatternOptions,
): (candidate: unknown) => boolean {
  return expressionMatcher(expression, patternLanguage(options));
}
