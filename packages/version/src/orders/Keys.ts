import type { Order, Sign } from "./Order.js";

/** An order in two steps, so that work on a list reads each version once. */
export interface Keys<Key = unknown> {
  /** Throws a `ParseError` on text that is not a version. */
  read(version: string): Key;
  compare(a: Key, b: Key): Sign;
  /** Marks `compareNatural`, for which ranges, sorting and `latestVersion` have further rules. */
  readonly isNatural?: boolean;
}

/** An order carries its keys under a shared symbol, so that every copy of this package finds them. */
const KEYS = /* @__PURE__ */ Symbol.for("@x/version keys");

/** Gives `order` its keys. */
export function withKeys<Own extends Order, Key>(order: Own, keys: Keys<Key>): Own {
  return Object.assign(order, { [KEYS]: keys });
}

/** The keys behind `order`. Where none are known, a version is its own key. */
export function keysOf(order: Order): Keys {
  return (
    (order as { [KEYS]?: Keys })[KEYS] ?? ({ read: (version) => version, compare: order } as Keys<string>)
  );
}
