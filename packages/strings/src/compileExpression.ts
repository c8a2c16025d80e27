import { compileSegments } from "./match/compileSegments.js";
import { readStringsOptions, type StringsOptions } from "./options.js";
import { parseLiterals } from "./parseLiterals.js";
import { compilePatternExpression } from "./patternExpression.js";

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
  const read = readStringsOptions(options);
  return compilePatternExpression(expression, { symbols: ["*"], escape: read.escape }, (pattern) =>
    compileSegments(parseLiterals(pattern, read.escape), read.ignoreCase),
  );
}
