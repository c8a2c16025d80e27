import { check, checkCharacter } from "./check.js";
import { parseCheckingFix } from "./parseCheckingFix.js";
import { parseExpression } from "./parseExpression.js";
import { readOptions } from "./readOptions.js";
import type { TermBuilder } from "./TermBuilder.js";

/** Boolean expressions over terms of your own: `&`, `|`, `!` and parentheses. */
export const Expression = {
  /**
   * Parses `source` and combines its terms from the left into one value, using the builder. If `create` throws a
   * `ParseError` that has a `fix`, the corrected expression is parsed once to check it.
   *
   * @throws {ParseError} if the syntax is invalid.
   * @example
   * const flags = new Set(["beta"]);
   * Expression.parse("beta & !mobile", {
   *   create: (flag) => flags.has(flag),
   *   and: (left, right) => left && right,
   *   or: (left, right) => left || right,
   *   not: (value) => !value,
   * }); // true
   */
  parse<T>(source: string, builder: Expression.Builder<T>, options?: Expression.Options): T {
    for (const name of ["create", "and", "or", "not"] as const) {
      check(typeof builder?.[name] === "function", `builder.${name}`, "a function");
    }
    const read = readOptions(options, { escape: checkCharacter });
    return parseCheckingFix(source, (text) => parseExpression(text, builder, read.escape));
  },
};

export declare namespace Expression {
  /** Makes a value of each part of an expression. */
  interface Builder<T> extends TermBuilder<T> {}

  /** The options of `Expression.parse`. */
  interface Options {
    /** A character that makes the next one literal. There is none by default. */
    escape?: string | undefined;
  }
}
