import { checkList } from "@x/expression/internal";
import { compareNatural } from "./orders/compareNatural.js";
import { keysOf } from "./orders/Keys.js";
import type { Order } from "./orders/Order.js";
import { sortNatural } from "./orders/sortNatural.js";
import { checkScheme } from "./schemes/defineScheme.js";
import type { Scheme } from "./schemes/Scheme.js";

/**
 * A new array of `versions`, ascending by an order or a scheme. In the natural order, the builds after a `+` break
 * ties. Otherwise equal versions keep their order.
 *
 * @throws {ParseError} if one of them cannot be read. Filter with `isVersion` first to skip those.
 * @example
 * sortVersions(["1.10", "1.9", "1.10-rc1"]); // ["1.9", "1.10-rc1", "1.10"]
 */
export function sortVersions(versions: Iterable<string>, order: Order | Scheme = compareNatural): string[] {
  const texts = [...checkList(versions, "versions")];
  if (typeof order !== "function") checkScheme(order, "order", "a function or a scheme");
  const compareTexts = typeof order === "function" ? order : order.compare;
  // Sorting never shows the order a lone element.
  if (texts.length === 1) compareTexts(texts[0], texts[0]);

  const { read, compare, isNatural } = keysOf(compareTexts);
  if (isNatural) return sortNatural(texts);
  const keyed = texts.map((text) => ({ text, key: read(text) }));
  return keyed.sort((a, b) => compare(a.key, b.key)).map(({ text }) => text);
}
