import { compilePatternExpression, compileSegments } from "@x/strings/internal";
import { readSettings, type StringPatternOptions, syntaxOf } from "./options.js";
import { parseSegments } from "./parseSegments.js";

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
  const settings = readSettings(options);
  return compilePatternExpression(expression, syntaxOf(settings), (pattern) =>
    compileSegments(parseSegments(pattern, settings), settings.ignoreCase),
  );
}
