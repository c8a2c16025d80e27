import { SEMVER } from "../orders/compareSemver.js";
import { gatedScheme } from "./gatedScheme.js";
import { parseNpmRange } from "./parseNpmRange.js";
import type { Scheme } from "./Scheme.js";

/**
 * The versions and ranges of npm, as `semver.satisfies` reads them without options. A pre-release is in a range
 * only if one of its bounds names a pre-release of the same three numbers.
 *
 * @example
 * ["1.4.0", "1.5.0-rc.1", "2.3.9"].filter(npm.compileRange("^1.2 || 2.0 - 2.3")); // ["1.4.0", "2.3.9"]
 */
export const npm: Scheme = /* @__PURE__ */ (() =>
  // semver takes a leading v, but not a capital one.
  gatedScheme("npm", parseNpmRange, { ...SEMVER, form: new RegExp(`(?!V)${SEMVER.form.source}`, "y") }))();
