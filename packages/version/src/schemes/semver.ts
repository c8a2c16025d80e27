import { compareKeys } from "../orders/compareKeys.js";
import { compareSemver, hasPrerelease, isSemver, semverKey } from "../orders/compareSemver.js";
import { boundsScheme } from "./boundsScheme.js";
import type { Scheme } from "./Scheme.js";

/**
 * SemVer 2.0.0, with the ranges of `compileRange`, in which pre-releases count. For npm's ranges, use `npm`.
 *
 * @example
 * semver.compileRange(">=1.2 <2")("1.5.0-rc.1"); // true
 */
export const semver: Scheme = /* @__PURE__ */ boundsScheme(
  { name: "semver", compare: compareSemver, isVersion: isSemver, isPrerelease: hasPrerelease },
  { keys: { read: semverKey, compare: compareKeys }, sets: "semver" },
);
