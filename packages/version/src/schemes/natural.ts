import { isPrerelease } from "../isPrerelease.js";
import { isVersion } from "../isVersion.js";
import { compareNatural } from "../orders/compareNatural.js";
import { compileBounds } from "../ranges/compileBounds.js";
import { parseBounds } from "../ranges/parseBounds.js";
import { defineScheme } from "./defineScheme.js";
import type { Scheme } from "./Scheme.js";

/**
 * A general-purpose scheme, for tags of no known ecosystem: the order of `compareNatural`, and the
 * ranges of `compileRange`. It ignores everything after a `+`.
 *
 * @example
 * natural.compare("v1.10", "1.9.0.RELEASE"); // 1
 */
export const natural: Scheme = /* @__PURE__ */ defineScheme(
  {
    name: "natural",
    compare: compareNatural,
    isVersion,
    isPrerelease,
    compileRange: (range) => compileBounds(range, compareNatural, isVersion),
  },
  // Most pairs compare faster as text than they can be turned into keys.
  {
    read: (version) => version,
    compare: compareNatural,
    parseRange: (range) => parseBounds(range, compareNatural, isVersion),
  },
);
