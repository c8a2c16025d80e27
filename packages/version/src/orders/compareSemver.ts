import { compareKeys, type Key } from "./compareKeys.js";
import { endOfDigits, numberOf, valueOfDigits } from "./digits.js";
import { compareLeadingNumbers, endOfLeadingNumbers } from "./leadingNumbers.js";
import type { Sign } from "./Order.js";
import { canRead, readVersion, type VersionSyntax } from "./readVersion.js";

const SEMVER: VersionSyntax = {
  // The look-ahead before a pre-release identifier refuses a number with a leading zero.
  form: /v?(?:0|[1-9]\d*)(?:\.(?:0|[1-9]\d*)){2}(?:-(?!0\d+(?![\w-]))[a-z\d-]+(?:\.(?!0\d+(?![\w-]))[a-z\d-]+)*)?(?:\+[a-z\d-]+(?:\.[a-z\d-]+)*)?/iy,
  expected: "a SemVer version such as 1.2.3 or 1.2.3-rc.1, without leading zeros",
};

/**
 * The precedence of SemVer 2.0.0. A leading `v` is allowed.
 *
 * @throws {ParseError} if either text is not SemVer.
 * @example
 * compareSemver("1.0.0-rc.1", "1.0.0"); // -1
 */
export function compareSemver(a: string, b: string): Sign {
  const x = readVersion(a, SEMVER);
  const y = readVersion(b, SEMVER);
  return x === y ? 0 : compareLeadingNumbers(x, y) || compareKeys(prereleaseKey(x), prereleaseKey(y));
}

/** Whether `compareSemver` can read `text`. */
export function isSemver(text: unknown): text is string {
  return canRead(text, SEMVER);
}

/** Whether `text` is SemVer with a `-` part. */
export function hasPrerelease(text: unknown): boolean {
  return isSemver(text) && /^[^+]*-/.test(text);
}

/** The three numbers, and then what tells pre-releases apart. */
export function semverKey(version: string): Key {
  const text = readVersion(version, SEMVER);
  const key: Key = [];
  for (let at = endOfDigits(text, 0) ? 0 : 1; key.length < 3; ) {
    const end = endOfDigits(text, at);
    key.push(valueOfDigits(text, at, end));
    at = end + 1;
  }
  return prereleaseKey(text, key);
}

/** Numbers rank before words, and those before a release. */
function prereleaseKey(version: string, key: Key = []): Key {
  const start = endOfLeadingNumbers(version);
  if (start === version.length || version[start] !== "-") return [...key, 2];
  const build = version.indexOf("+");
  for (const identifier of version.slice(start + 1, build < 0 ? version.length : build).split(".")) {
    if (endOfDigits(identifier, 0) === identifier.length) key.push(0, numberOf(identifier));
    else key.push(1, identifier);
  }
  return key;
}
