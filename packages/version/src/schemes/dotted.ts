import { isPrerelease } from "../isPrerelease.js";
import { compareDotted, DOTTED, dottedKey } from "../orders/compareDotted.js";
import { compareKeys } from "../orders/compareKeys.js";
import { canRead } from "../orders/readVersion.js";
import { compileBounds } from "../ranges/compileBounds.js";
import { parseBounds } from "../ranges/parseBounds.js";
import { defineScheme } from "./defineScheme.js";
import type { Scheme } from "./Scheme.js";

const isVersion = (text: unknown) => canRead(text, DOTTED);

/**
 * The order of `compareDotted` and `Version`, with the ranges of `compileRange`.
 *
 * @example
 * dotted.compare("3.1", "3.1.0"); // -1
 */
export const dotted: Scheme = /* @__PURE__ */ defineScheme(
  {
    name: "dotted",
    compare: compareDotted,
    isVersion,
    isPrerelease,
    compileRange: (range) => compileBounds(range, compareDotted, isVersion),
  },
  {
    read: dottedKey,
    compare: compareKeys,
    parseRange: (range) => parseBounds(range, compareDotted, isVersion),
  },
);
