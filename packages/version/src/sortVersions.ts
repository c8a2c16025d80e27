import { check, checkIterable } from "@x/expression/internal";
import { compareNatural } from "./compareNatural.js";
import type { Order } from "./Order.js";

/**
 * A new array of `versions`, ascending. Equal versions keep their order.
 *
 * @throws {ParseError} if the order cannot read one of them. Filter with `isVersion` first to skip those.
 * @example
 * sortVersions(["1.10", "1.9", "1.10-rc1"]); // ["1.9", "1.10-rc1", "1.10"]
 */
export function sortVersions(versions: Iterable<string>, order: Order = compareNatural): string[] {
  check(typeof versions !== "string", "versions", "a list, not one string");
  check(typeof order === "function", "order", "a function");
  const sorted = [...checkIterable(versions, "versions")];
  // `sort` shows the order neither a lone element nor `undefined`.
  if (sorted.sort(order).length) order(sorted[0], sorted[sorted.length - 1]);
  return sorted;
}
