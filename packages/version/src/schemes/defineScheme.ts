import { check } from "@x/expression/internal";
import type { Sign } from "../orders/Order.js";
import type { Scheme } from "./Scheme.js";

/** An order in two steps, so that work on a list reads each version once. */
export interface Keys<Key = unknown> {
  /** Throws a `ParseError` on text that is no version. */
  read(version: string): Key;
  compare(a: Key, b: Key): Sign;
}

/** By the `compare` that they make. */
const KEYS = /* @__PURE__ */ new WeakMap<object, Keys>();

/** The frozen scheme of these members, whose order is that of `keys`. */
export function defineScheme<Key>(
  members: Omit<Scheme, "compare"> & Partial<Scheme>,
  keys: Keys<Key>,
): Scheme {
  const compare = members.compare ?? ((a: string, b: string) => keys.compare(keys.read(a), keys.read(b)));
  KEYS.set(compare, keys);
  return Object.freeze({ ...members, compare });
}

/** The keys behind `order`. Where none are known, a version is its own key. */
export function keysOf(order: (a: string, b: string) => number): Keys {
  return KEYS.get(order) ?? ({ read: (version) => version, compare: order } as Keys<string>);
}

/** Refuses what lacks a member of `Scheme`. */
export function checkScheme(
  value: unknown,
  name: string,
  expected = "a scheme such as npm",
): asserts value is Scheme {
  const members = ["compare", "isVersion", "isPrerelease", "compileRange"] as const;
  check(
    members.every((member) => typeof (value as Scheme | undefined)?.[member] === "function"),
    name,
    expected,
  );
}
