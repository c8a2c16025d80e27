import { compareKeys, type Key } from "./compareKeys.js";
import { endOfDigits, isDigit, numberOf, valueOfDigits } from "./digits.js";
import { compareLeadingNumbers, endOfLeadingNumbers } from "./leadingNumbers.js";
import type { Sign } from "./Order.js";
import { canRead, readVersion, type VersionSyntax } from "./readVersion.js";

/** In a key, it stands in place of the 0 or 1 before the first identifier of a pre-release. */
const RELEASE = 2;

/** Finds the `-` part of a SemVer version. */
export const PRERELEASE = /^[^+]*-/;

/** What `compareSemver` reads. */
export const SEMVER: VersionSyntax = {
  // The look-ahead before a pre-release identifier refuses a number with a leading zero.
  form: /[vV]?(?:0|[1-9]\d*)(?:\.(?:0|[1-9]\d*)){2}(?:-(?!0\d+(?![\w-]))[A-Za-z\d-]+(?:\.(?!0\d+(?![\w-]))[A-Za-z\d-]+)*)?(?:\+[A-Za-z\d-]+(?:\.[A-Za-z\d-]+)*)?/y,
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
  return compareValid(readVersion(a, SEMVER), readVersion(b, SEMVER));
}

/** The same for texts that are known to be SemVer, and trimmed. */
export function compareValid(x: string, y: string): Sign {
  return x === y ? 0 : compareLeadingNumbers(x, y) || compareKeys(prereleaseKey(x), prereleaseKey(y));
}

/** Whether `compareSemver` can read `text`. */
export function isSemver(text: unknown): text is string {
  return canRead(text, SEMVER);
}

/** Whether `text` is SemVer with a `-` part. */
export function hasPrerelease(text: unknown): boolean {
  return isSemver(text) && PRERELEASE.test(text);
}

/** The three numbers, and then what tells pre-releases apart. */
export function semverKey(version: string): Key {
  return keyOfSemver(readVersion(version, SEMVER));
}

/** The same for text that is known to be SemVer, and trimmed. */
export function keyOfSemver(text: string): Key {
  const key: Key = [0, 0, 0, RELEASE];
  let at = isDigit(text, 0) ? 0 : 1;
  for (let i = 0; i < 3; i++) {
    const end = endOfDigits(text, at);
    key[i] = valueOfDigits(text, at, end);
    at = end + 1;
  }
  return at < text.length && text[at - 1] === "-" ? key.slice(0, 3).concat(prereleaseKey(text)) : key;
}

/** Numbers rank before words, and those before a release. */
function prereleaseKey(version: string): Key {
  const start = endOfLeadingNumbers(version);
  if (version[start] !== "-") return [RELEASE];
  const build = version.indexOf("+");
  const key: Key = [];
  for (const identifier of version.slice(start + 1, build < 0 ? version.length : build).split(".")) {
    if (endOfDigits(identifier, 0) === identifier.length) key.push(0, numberOf(identifier));
    else key.push(1, identifier);
  }
  return key;
}
