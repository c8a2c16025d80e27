import { isPrerelease } from "../isPrerelease.js";
import { compareDotted, DOTTED, dottedKey } from "../orders/compareDotted.js";
import { compareKeys } from "../orders/compareKeys.js";
import { canRead } from "../orders/readVersion.js";
import { boundsScheme } from "./boundsScheme.js";
import type { Scheme } from "./Scheme.js";

const isVersion = (text: unknown) => canRead(text, DOTTED);

/**
 * The order of `compareDotted` and `Version`, with the ranges of `compileRange`.
 *
 * @example
 * dotted.compare("3.1", "3.1.0"); // -1
 */
export const dotted: Scheme = /* @__PURE__ */ boundsScheme(
  { name: "dotted", compare: compareDotted, isVersion, isPrerelease },
  {
    keys: { read: dottedKey, compare: compareKeys },
    sets: { whyNone: "a span such as 1.* is not an interval of its order" },
  },
);
