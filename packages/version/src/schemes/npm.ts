import { compareKeys } from "../orders/compareKeys.js";
import { compareSemver, hasPrerelease, isSemver, keyOfSemver, semverKey } from "../orders/compareSemver.js";
import { isDigit } from "../orders/digits.js";
import { isWithin } from "../ranges/Bound.js";
import { readParts } from "../ranges/readParts.js";
import { defineScheme } from "./defineScheme.js";
import { parseNpmBounds } from "./parseNpmBounds.js";
import type { Scheme } from "./Scheme.js";

/**
 * The versions and ranges of npm, as `semver.satisfies` reads them without options. A pre-release is in a range
 * only if one of its bounds names a pre-release of the same three numbers.
 *
 * @example
 * ["1.4.0", "1.5.0-rc.1", "2.3.9"].filter(npm.compileRange("^1.2 || 2.0 - 2.3")); // ["1.4.0", "2.3.9"]
 */
export const npm: Scheme = /* @__PURE__ */ defineScheme(
  { name: "npm", compare: compareSemver, isVersion: isSemver, isPrerelease: hasPrerelease, compileRange },
  { read: semverKey, compare: compareKeys },
);

function compileRange(range: string): (version: unknown) => boolean {
  const parsed = readParts(range, "||", parseNpmBounds);
  // A choice without bounds takes the place of all others, and of the pre-releases that they name.
  const choices = parsed.some((bounds) => !bounds.length) ? [[]] : parsed;
  const openings = choices.flat().flatMap((bound) => bound.opens ?? []);

  return (version) => {
    if (typeof version !== "string") return false;
    const text = version.trim();
    // Most pre-releases are turned away by their start alone, before they are read.
    const dash = text.indexOf("-");
    const isEarly = dash >= 0 && !text.slice(0, dash).includes("+");
    const numbers = isEarly ? text.slice(isDigit(text, 0) ? 0 : 1, dash) : undefined;
    if ((numbers !== undefined && !openings.includes(numbers)) || !isSemver(version)) return false;
    const key = keyOfSemver(text);
    return choices.some(
      (bounds) =>
        isWithin(bounds, key, compareKeys) && (!isEarly || bounds.some(({ opens }) => opens === numbers)),
    );
  };
}
