import type { Explanation } from "@x/expression";
import { explainer } from "@x/strings/internal";
import type { StringPatternOptions } from "./options.js";
import { patternLanguage } from "./patternLanguage.js";

/**
 * Compiles a function that says why a candidate passes an expression or fails: a tree of every term, each with
 * its own result.
 *
 * @throws {ParseError} if the expression or one of its patterns is invalid.
 * @example
 * compileExplanation("5?? & !503")("503").children.map((term) => term.satisfied); // [true, false]
 */
export function compileExplanation(
  expression: string,
  options?: StringPatternOptions,
): (candidate: unknown) => Explanation {
  return explainer(expression, patternLanguage(options));
}
