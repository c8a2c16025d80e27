import { ParseError } from "@x/expression";
import { isVersion } from "./isVersion.js";
import { compareNatural } from "./orders/compareNatural.js";
import { keysOf } from "./orders/Keys.js";
import type { Order } from "./orders/Order.js";
import { compileBounds } from "./ranges/compileBounds.js";
import { checkScheme } from "./schemes/defineScheme.js";
import type { Scheme } from "./schemes/Scheme.js";

/**
 * Compiles bounds such as `>=1.8 <11`, `^2.1` and `17.*`, joined by `&`, `|`, `!` and parentheses; with a scheme,
 * a range in that scheme's language. The predicate is false for text that is not a version. In the natural order,
 * pre-releases count like any other version, and a build after a `+` counts only against a bound that has one.
 *
 * @throws {ParseError} if the range is invalid.
 * @example
 * ["1.8.0_292", "11", "17.0.2"].filter(compileRange(">=1.8 <11 | 17.*")); // ["1.8.0_292", "17.0.2"]
 */
export function compileRange(
  expression: string,
  order: Order | Scheme = compareNatural,
): (version: unknown) => boolean {
  if (typeof order === "function") {
    return compileBounds(
      expression,
      order,
      keysOf(order).isNatural ? isVersion : (text) => isReadBy(order, text),
    );
  }
  checkScheme(order, "order", "a function or a scheme");
  return order.compileRange(expression);
}

/** Unlike a scheme, a bare order has no other way to say what it reads than to throw. */
function isReadBy(order: Order, text: unknown): boolean {
  if (typeof text !== "string") return false;
  try {
    order(text, text);
    return true;
  } catch (error) {
    if (error instanceof ParseError) return false;
    throw error;
  }
}
