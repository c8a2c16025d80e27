import { check, checkCharacter } from "./check.js";
import { parseExpression } from "./parseExpression.js";
import { readOptions } from "./readOptions.js";
import type { TermBuilder } from "./TermBuilder.js";

/** Boolean expressions over terms of your own: `&`, `|`, `!` and parentheses. */
export const Expression = {
  /**
   * Reads `source` and folds it, from the left, into one value of the builder's.
   *
   * @throws {ParseError} if the syntax is bad.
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
    return parseExpression(source, builder, readOptions(options, { escape: checkCharacter }).escape);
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
