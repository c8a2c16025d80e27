import { compileBounds } from "../ranges/compileBounds.js";
import { parseBounds } from "../ranges/parseBounds.js";
import { type Definition, defineScheme } from "./defineScheme.js";
import type { Scheme } from "./Scheme.js";

/** The scheme with these members, whose ranges are in the package's own range language. */
export function boundsScheme<Key>(
  members: Omit<Scheme, "compileRange">,
  definition: Omit<Definition<Key>, "parseRange">,
): Scheme {
  const { compare, isVersion } = members;
  return defineScheme(
    { ...members, compileRange: (range) => compileBounds(range, compare, isVersion) },
    {
      ...definition,
      hasOrderPoints: true,
      parseRange: (range, label) => parseBounds(range, compare, isVersion, label),
    },
  );
}
