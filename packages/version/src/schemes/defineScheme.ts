import { check } from "@x/expression/internal";
import { type Keys, withKeys } from "../orders/Keys.js";
import type { Labeller, Range } from "../ranges/Range.js";
import type { Scheme } from "./Scheme.js";

/** Which neighbours the versions of a scheme have, or why its ranges are not sets of intervals. */
export type SetKind =
  "natural" | "semver" | "pep440" | "debian" | "rpm" | "rubygems" | { readonly whyNone: string };

/** What the package knows about its own schemes beyond their public members. */
export interface Definition<Key = unknown> {
  readonly keys: Keys<Key>;
  parseRange(range: string, label?: Labeller): Range<unknown>;
  /** Whether the points of its ranges are an `OrderPoint`, and not a key. */
  readonly hasOrderPoints?: boolean;
  /** This is data and not the code for the sets, so that only `compareRanges` bundles that. */
  readonly sets: SetKind;
  /** The versions that `latestVersion` always skips, and those that it skips unless nothing else is left. */
  readonly skips?: { readonly always: RegExp; readonly ifPossible: RegExp };
}

/** A scheme carries its definition under a shared symbol, which survives spreading and which every copy finds. */
const DEFINITION = /* @__PURE__ */ Symbol.for("@x/version definition");

/** A definition, and the scheme that was made from it. */
export type OwnDefinition = Definition & { readonly scheme: Scheme };

/** The frozen scheme with these members, whose order is that of `definition`. */
export function defineScheme<Key>(
  members: Omit<Scheme, "compare"> & Partial<Scheme>,
  definition: Definition<Key>,
): Scheme {
  const { keys } = definition;
  const order = members.compare ?? ((a: string, b: string) => keys.compare(keys.read(a), keys.read(b)));
  const scheme = { ...members, compare: withKeys(order, keys) };
  return Object.freeze({ ...scheme, [DEFINITION]: { ...definition, scheme } });
}

/** What `scheme` was made from. There is nothing if it is a user's own, or if one of `members` was replaced. */
export function definitionOf(scheme: Scheme, ...members: (keyof Scheme)[]): OwnDefinition | undefined {
  const definition = (scheme as { [DEFINITION]?: OwnDefinition })[DEFINITION];
  return members.every((member) => scheme[member] === definition?.scheme[member]) ? definition : undefined;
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
