import type { Explanation } from "@x/expression";
import { explainer, withMatcher } from "@x/strings/internal";
import { type TokenizedOptions, tokenizedLanguage } from "./syntax/options.js";

/**
 * Compiles a function that says why a candidate passes an expression or fails: a tree of every term, each with
 * its own result.
 *
 * @throws {ParseError} if the expression or one of its patterns is invalid.
 * @example
 * compileExplanation("home/# & !+/lock", mqtt)("home/lock").children.map((term) => term.satisfied); // [true, false]
 */
export function compileExplanation(
  expression: string,
  options: TokenizedOptions,
): (candidate: unknown) => Explanation {
  return explainer(expression, withMatcher(tokenizedLanguage(options)));
}
