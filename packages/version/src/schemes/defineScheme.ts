import { check } from "@x/expression/internal";
import type { Sign } from "../orders/Order.js";
import type { Range } from "../ranges/Range.js";
import type { Scheme } from "./Scheme.js";

/** An order in two steps, so that work on a list reads each version once. */
export interface Keys<Key = unknown> {
  /** Throws a `ParseError` on text that is not a version. */
  read(version: string): Key;
  compare(a: Key, b: Key): Sign;
}

/** What the package knows about its own schemes beyond their public members. */
interface Definition<Key = unknown> extends Keys<Key> {
  parseRange(range: string): Range<unknown>;
}

/** By the scheme, and by its `compare`. */
const DEFINITIONS = /* @__PURE__ */ new WeakMap<object, Definition>();

/** The frozen scheme with these members, whose order is that of `definition`. */
export function defineScheme<Key>(
  members: Omit<Scheme, "compare"> & Partial<Scheme>,
  definition: Definition<Key>,
): Scheme {
  const compare =
    members.compare ?? ((a: string, b: string) => definition.compare(definition.read(a), definition.read(b)));
  const scheme = Object.freeze({ ...members, compare });
  DEFINITIONS.set(compare, definition).set(scheme, definition);
  return scheme;
}

/** What `scheme` was made from, or `undefined` if it is a user's own. */
export function definitionOf(scheme: Scheme): Definition | undefined {
  return DEFINITIONS.get(scheme);
}

/** The keys behind `order`. Where none are known, a version is its own key. */
export function keysOf(order: (a: string, b: string) => number): Keys {
  return DEFINITIONS.get(order) ?? ({ read: (version) => version, compare: order } as Keys<string>);
}

/** Whether `value` has the functions of a `Scheme`. */
export function isScheme(value: unknown): value is Scheme {
  const members = ["compare", "isVersion", "isPrerelease", "compileRange"] as const;
  return members.every((member) => typeof (value as Scheme | undefined)?.[member] === "function");
}

/** Throws unless `value` has every function of a `Scheme`. */
export function checkScheme(
  value: unknown,
  name: string,
  expected = "a scheme such as npm",
): asserts value is Scheme {
  check(isScheme(value), name, expected);
}
