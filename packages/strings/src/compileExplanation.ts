import type { Explanation } from "@x/expression";
import { explainer } from "./engine/expression/explainer.js";
import type { StringsOptions } from "./syntax/options.js";
import { stringsLanguage } from "./syntax/stringsLanguage.js";

/**
 * Compiles a function that says why a candidate passes an expression or fails: a tree of every term, each with
 * its own result.
 *
 * @throws {ParseError} if the expression or one of its patterns is invalid.
 * @example
 * compileExplanation("s3:* & !*:Delete*")("s3:DeleteBucket").children.map((term) => term.satisfied); // [true, false]
 */
export function compileExplanation(
  expression: string,
  options?: StringsOptions,
): (candidate: unknown) => Explanation {
  return explainer(expression, stringsLanguage(options));
}
