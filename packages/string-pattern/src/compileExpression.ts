import { expressionTest } from "@x/strings/internal";
import type { StringPatternOptions } from "./options.js";
import { patternLanguage } from "./patternLanguage.js";

/**
 * Compiles patterns that are joined by `&`, `|`, `!` and parentheses.
 *
 * @throws {ParseError} if the expression is bad.
 * @example
 * compileExpression("5?? & !503")("502"); // true
 */
export function compileExpression(
  expression: string,
  options?: StringPatternOptions,
): (candidate: unknown) => boolean {
  return expressionTest(expression, patternLanguage(options));
}
