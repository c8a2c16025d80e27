import { checkString, quote, readOptions } from "@x/expression/internal";
import { isSemver, SEMVER } from "./orders/compareSemver.js";
import { plusOne } from "./orders/digits.js";
import { readVersion } from "./orders/readVersion.js";

const LEVELS = [
  "major",
  "minor",
  "patch",
  "premajor",
  "preminor",
  "prepatch",
  "prerelease",
  "release",
] as const;

/** Which part of a version `bumpVersion` raises. */
export type BumpLevel = (typeof LEVELS)[number];

/**
 * The next SemVer version, as npm's `semver.inc` gives it. A leading `v` is kept, and build metadata is dropped.
 * `identifier` names a new pre-release, such as `"rc"`. Only the levels that start with `pre` use it.
 *
 * @throws {ParseError} if `version` is not SemVer.
 * @throws {RangeError} for an unknown level, an invalid identifier, or `release` of a version that is already one.
 * @example
 * bumpVersion("v1.2.3", "minor"); // "v1.3.0"
 * bumpVersion("1.2.3", "prerelease", { identifier: "rc" }); // "1.2.4-rc.0"
 */
export function bumpVersion(
  version: string,
  level: BumpLevel,
  options?: { identifier?: string | undefined },
): string {
  const text = readVersion(version, SEMVER);
  checkString(level, "level");
  const { identifier } = readOptions(options, { identifier: checkString });
  if (!LEVELS.includes(level))
    throw new RangeError(`The level must be one of ${LEVELS.join(", ")}, not ${quote(level)}`);
  if (identifier && !(/^[\w.-]+$/.test(identifier) && isSemver(`0.0.0-${identifier}`))) {
    throw new RangeError(
      `The identifier ${quote(identifier)} must be letters, digits and dashes, without leading zeros in a number`,
    );
  }

  const [, prefix, dotted, prerelease] = /^(v?)([\d.]+)(?:-([^+]*))?/i.exec(text) as RegExpExecArray;
  const numbers = dotted.split(".").map(BigInt);
  if (level === "release" && !prerelease) throw new RangeError(`${quote(text)} is already a release`);
  const isPre = level.startsWith("pre");
  const place = level.endsWith("major") ? 0 : level.endsWith("minor") ? 1 : 2;
  // A pre-release already stands before its numbers, so it may only need to be released or counted up.
  const keepsNumbers =
    !!prerelease && (level === "prerelease" || (!isPre && numbers.slice(place + 1).every((each) => !each)));
  if (!keepsNumbers) numbers.fill(0n, place + 1)[place]++;
  const suffix = isPre
    ? `-${nextPrerelease(keepsNumbers ? prerelease.split(".") : [], identifier).join(".")}`
    : "";
  return prefix + numbers.join(".") + suffix;
}

/** Counts up the last number, or appends a 0. Another identifier than the present one starts again at 0. */
function nextPrerelease(parts: string[], identifier: string | undefined): string[] {
  const next = [...parts];
  const last = parts.map((part) => /^\d+$/.test(part)).lastIndexOf(true);
  if (last < 0) next.push("0");
  else next[last] = plusOne(parts[last]);
  if (!identifier) return next;
  const names = identifier.split(".");
  const continues = names.every((name, i) => name === next[i]) && !Number.isNaN(Number(next[names.length]));
  return continues ? next : [identifier, "0"];
}
