import { isPrerelease } from "../isPrerelease.js";
import { isVersion } from "../isVersion.js";
import { compareNatural } from "../orders/compareNatural.js";
import { boundsScheme } from "./boundsScheme.js";
import type { Scheme } from "./Scheme.js";

/**
 * A general-purpose scheme, for tags of no known ecosystem: the order of `compareNatural`, and the
 * ranges of `compileRange`. It ignores everything after a `+`.
 *
 * @example
 * natural.compare("v1.10", "1.9.0.RELEASE"); // 1
 */
export const natural: Scheme = /* @__PURE__ */ boundsScheme(
  { name: "natural", compare: compareNatural, isVersion, isPrerelease },
  // Most pairs compare faster as text than they can be turned into keys.
  { read: (version) => version, compare: compareNatural },
);
