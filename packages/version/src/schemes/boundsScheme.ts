import { compileBounds } from "../ranges/compileBounds.js";
import { parseBounds } from "../ranges/parseBounds.js";
import { defineScheme, type Keys } from "./defineScheme.js";
import type { Scheme } from "./Scheme.js";

/** The scheme with these members, whose ranges are in the package's own range language. */
export function boundsScheme<Key>(members: Omit<Scheme, "compileRange">, keys: Keys<Key>): Scheme {
  const { compare, isVersion } = members;
  return defineScheme(
    { ...members, compileRange: (range) => compileBounds(range, compare, isVersion) },
    { ...keys, parseRange: (range) => parseBounds(range, compare, isVersion) },
  );
}
