import { compareKeys, type Key } from "./compareKeys.js";
import { endOfDigits, numberOf } from "./digits.js";
import { compareLeadingNumbers, endOfLeadingNumbers } from "./leadingNumbers.js";
import type { Sign } from "./Order.js";
import { readVersion, type VersionSyntax } from "./readVersion.js";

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

/** Numbers rank before words, and those before a release. */
function prereleaseKey(version: string): Key {
  const start = endOfLeadingNumbers(version);
  if (version[start] !== "-") return [2];
  const build = version.indexOf("+");
  const key: Key = [];
  for (const identifier of version.slice(start + 1, build < 0 ? version.length : build).split(".")) {
    if (endOfDigits(identifier, 0) === identifier.length) key.push(0, numberOf(identifier));
    else key.push(1, identifier);
  }
  return key;
}
