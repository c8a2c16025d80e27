import { compareKeys } from "../orders/compareKeys.js";
import { compareValid, keyOfSemver, PRERELEASE, SEMVER, semverKey } from "../orders/compareSemver.js";
import { isDigit } from "../orders/digits.js";
import { canRead, readVersion, type VersionSyntax } from "../orders/readVersion.js";
import { parseBareRange } from "../ranges/parseBareRange.js";
import { allOf, anyOf, includes, type Labeller, type Range, type Relation } from "../ranges/Range.js";
import { defineScheme } from "./defineScheme.js";
import type { Scheme } from "./Scheme.js";

/** Every version that is not a pre-release. */
export const RELEASES: Range = { kind: "release" };

/** The bound for a whole SemVer version. */
export function semverBound(kind: Relation, text: string): Range {
  return { kind, point: semverKey(text), text };
}

/** The versions in all of `bounds`. A pre-release counts only if its three numbers are among those `opened`. */
export function gated(bounds: Range[], opened: string[], label: Labeller | undefined): Range {
  const prereleases = opened.map((numbers) =>
    allOf([semverBound(">=", `${numbers}-0`), semverBound("<", numbers)]),
  );
  const gate = anyOf([RELEASES, ...prereleases]);
  label?.(gate, "a pre-release counts only if a bound names a pre-release of the same numbers", true);
  return allOf([...bounds, gate]);
}

/** A SemVer scheme whose ranges admit a pre-release only next to a bound that names one, as npm's and Cargo's do. */
export function gatedScheme(
  name: string,
  parse: (range: string, label?: Labeller) => Range,
  syntax: VersionSyntax = SEMVER,
): Scheme {
  const isVersion = (text: unknown) => canRead(text, syntax);
  const read = (text: string) => readVersion(text, syntax);
  const parseRange = (source: string, label?: Labeller) =>
    parseBareRange(source, (range) => parse(range, label));
  const compileRange = (source: string) => {
    const range = parseRange(source);
    const named = new Set(source.match(/(?<!\d)\d+\.\d+\.\d+(?=-)/g));
    return (version: unknown) => {
      if (typeof version !== "string") return false;
      const text = version.trim();
      // Most pre-releases are turned away by their numbers alone, before they are read.
      const dash = text.indexOf("-");
      const isRelease = dash < 0 || text.slice(0, dash).includes("+");
      if (!isRelease && !(named.size > 0 && named.has(text.slice(isDigit(text, 0) ? 0 : 1, dash))))
        return false;
      return isVersion(version) && includes(range, keyOfSemver(text), compareKeys, { isRelease });
    };
  };
  return defineScheme(
    {
      name,
      compare: (a, b) => compareValid(read(a), read(b)),
      isVersion,
      isPrerelease: (text) => isVersion(text) && PRERELEASE.test(text),
      compileRange,
    },
    { keys: { read: (text) => keyOfSemver(read(text)), compare: compareKeys }, parseRange, sets: "semver" },
  );
}
