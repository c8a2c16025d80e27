import { isPrerelease } from "../isPrerelease.js";
import { isVersion } from "../isVersion.js";
import { compareNatural } from "../orders/compareNatural.js";
import { compileBounds } from "../ranges/compileBounds.js";
import type { Scheme } from "./Scheme.js";

/**
 * Versions as people mostly mean them, for tags of no known ecosystem: the order of `compareNatural`, and the
 * ranges of `compileRange`. It ignores all behind a `+`.
 *
 * @example
 * natural.compare("v1.10", "1.9.0.RELEASE"); // 1
 */
export const natural: Scheme = /* @__PURE__ */ Object.freeze({
  name: "natural",
  compare: compareNatural,
  isVersion,
  isPrerelease,
  compileRange: (range: string) => compileBounds(range, compareNatural, isVersion),
});
