import { compareLeadingNumbers } from "../orders/leadingNumbers.js";
import type { Order } from "../orders/Order.js";
import { fromFirstNumber, type OrderPoint } from "./parseBound.js";
import { parseBounds } from "./parseBounds.js";
import { includes } from "./Range.js";

/** Compiles the package's own range language, for any order. */
export function compileBounds(
  source: string,
  order: Order,
  isVersion: (text: unknown) => boolean,
): (version: unknown) => boolean {
  const range = parseBounds(source, order, isVersion);
  const compare = (version: { text: string; numbers: string }, { text, span }: OrderPoint) =>
    span ? compareLeadingNumbers(version.numbers, text, span) : order(version.text, text);
  return (version) =>
    isVersion(version) &&
    includes(range, { text: version as string, numbers: fromFirstNumber(version as string) }, compare);
}
