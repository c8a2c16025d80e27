import { compareBuilds } from "../orders/compareBuilds.js";
import { keysOf } from "../orders/Keys.js";
import { compareLeadingNumbers } from "../orders/leadingNumbers.js";
import type { Order } from "../orders/Order.js";
import { fromFirstNumber, type OrderPoint } from "./parseBound.js";
import { parseBounds } from "./parseBounds.js";
import { includes, type Range } from "./Range.js";

/** Compiles the package's own range language, for any order. */
export function compileBounds(
  source: string,
  order: Order,
  isVersion: (text: unknown) => boolean,
): (version: unknown) => boolean {
  const isInRange = includesVersion(parseBounds(source, order, isVersion), order);
  return (version) => isVersion(version) && isInRange(version as string);
}

/** The test of a valid version against such a range. In the natural order, a bound with a build compares builds too. */
export function includesVersion(range: Range<OrderPoint>, order: Order): (version: string) => boolean {
  const { isNatural } = keysOf(order);
  const compare = (version: { text: string; numbers: string }, { text, span }: OrderPoint) =>
    span
      ? compareLeadingNumbers(version.numbers, text, span)
      : order(version.text, text) ||
        (isNatural && text.includes("+") ? compareBuilds(version.text, text) : 0);
  return (version) => includes(range, { text: version, numbers: fromFirstNumber(version) }, compare);
}
