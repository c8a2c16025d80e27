import { compareKeys } from "./compareKeys.js";
import { comparePlain } from "./comparePlain.js";
import { type Keys, withKeys } from "./Keys.js";
import { naturalKey } from "./naturalKey.js";
import type { Sign } from "./Order.js";
import { MAX_VERSION_LENGTH } from "./readVersion.js";

/** Most pairs compare faster as text than they can be turned into keys. */
export const NATURAL_KEYS: Keys<string> = { read: (version) => version, compare, isNatural: true };

/**
 * Orders versions in the usual way, whether they come from npm, Maven, Python, Java or a calendar:
 * `1.0a1 < 1.0-rc9 < 1.0-rc10 < v1.0 = 1.0.0.RELEASE < 1.0.0_92 < 1.0.0_292 < 1.0.0a < 1.0.1`. As in SemVer, it
 * ignores everything after a `+`.
 *
 * @throws {ParseError} if either text is not a version.
 * @example
 * compareNatural("22.04", "22.10"); // -1
 */
export const compareNatural: (a: string, b: string) => Sign = /* @__PURE__ */ withKeys(compare, NATURAL_KEYS);

function compare(a: string, b: string): Sign {
  const isShort = typeof a === "string" && typeof b === "string" && a.length + b.length <= MAX_VERSION_LENGTH;
  const difference = isShort ? comparePlain(a, b) : 0;
  return difference < 0 ? -1 : difference > 0 ? 1 : compareKeys(naturalKey(a), naturalKey(b));
}
