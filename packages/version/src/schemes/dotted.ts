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
  { read: dottedKey, compare: compareKeys },
);
