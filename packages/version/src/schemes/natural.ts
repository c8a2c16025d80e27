import { isPrerelease } from "../isPrerelease.js";
import { isVersion } from "../isVersion.js";
import { compareNatural, NATURAL_KEYS } from "../orders/compareNatural.js";
import { boundsScheme } from "./boundsScheme.js";
import type { Scheme } from "./Scheme.js";

/** `2.x`, or a commit hash that neither starts with a date nor is only digits. */
const PLACEHOLDER_OR_HASH =
  /^v?\d+(?:\.\d+)*\.x(?![a-z\d])|^(?!20\d\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])|\d+$)[\da-f]{7,40}$/i;
const STAMP = /^v?(?:\d{6}|\d{4}-\d\d?-\d\d?(?!\d))/i;

/**
 * A general-purpose scheme, for tags of no known ecosystem: the order of `compareNatural`, and the
 * ranges of `compileRange`.
 *
 * @example
 * natural.compare("v1.10", "1.9.0.RELEASE"); // 1
 */
export const natural: Scheme = /* @__PURE__ */ boundsScheme(
  { name: "natural", compare: compareNatural, isVersion, isPrerelease },
  { keys: NATURAL_KEYS, sets: "natural", skips: { always: PLACEHOLDER_OR_HASH, ifPossible: STAMP } },
);
