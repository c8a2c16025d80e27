import { checkSource, MAX_EXPRESSION_LENGTH, parsePart, quote } from "@x/expression/internal";
import { canRead, MAX_VERSION_LENGTH, readVersion, type VersionSyntax } from "../orders/readVersion.js";
import {
  allOf,
  anyOf,
  type Bound,
  includes,
  type Labeller,
  labelled,
  type Range,
  type Relation,
} from "../ranges/Range.js";
import { refuse } from "../ranges/readParts.js";
import { defineScheme } from "./defineScheme.js";
import { compareMaven, type MavenItem, mavenKey } from "./mavenKey.js";
import type { Scheme } from "./Scheme.js";

const MAVEN: VersionSyntax = { form: /\S+/y, expected: "a Maven version, which has no white space" };
const EARLY = /(?<![a-z])(?:(?:alpha|beta|milestone|rc|cr|snapshot|ea|dev|pre|preview)(?![a-z])|[abm]\d)/i;

/** Its lower bound and its upper one, either of which may be missing. */
type Interval = [Bound<MavenItem> | undefined, Bound<MavenItem> | undefined];

/**
 * The versions and ranges of Maven 3.8.7 to 3.9. Any text without white space is a version.
 *
 * @example
 * ["31.1-jre", "33.0.0-jre"].filter(maven.compileRange("[33.0.0,)")); // ["33.0.0-jre"]
 */
export const maven: Scheme = /* @__PURE__ */ defineScheme<MavenItem>(
  {
    name: "maven",
    isVersion: (text) => canRead(text, MAVEN),
    isPrerelease: (text) => canRead(text, MAVEN) && EARLY.test(text),
    compileRange(source) {
      const range = parseRange(source);
      return (text) => canRead(text, MAVEN) && includes(range, mavenKey(text.trim()), compareMaven);
    },
  },
  {
    keys: { read: (version) => mavenKey(readVersion(version, MAVEN)), compare: compareMaven },
    parseRange,
    sets: { whyNone: "its order has cycles" },
  },
);

function parseRange(range: string, label?: Labeller): Range<MavenItem> {
  checkSource(range, "range", MAX_EXPRESSION_LENGTH);
  const text = range.trim();
  if (!/^[[(]/.test(text)) {
    const bare = /^[^\s,()[\]]{1,40}$/.test(text) ? text : undefined;
    const advice = bare
      ? `write ${quote(`[${bare}]`)} for it alone, or ${quote(`[${bare},)`)} for it and later ones`
      : "a range is in brackets";
    refuse(`Maven treats a bare version as a recommendation, not as a bound; ${advice}`, range);
  }

  let before: Interval[1];
  const parts: Range<MavenItem>[] = [];
  const form = /\s*([[(][^\])]*[\])])\s*(?:,\s*)?/y;
  for (let at = 0; at < range.length; at = form.lastIndex) {
    const written =
      form.exec(range)?.[1] ?? refuse("Expected an interval in brackets, with its end", range, at);
    const offset = range.indexOf(written[0], at);
    const [lower, upper] = parsePart(range, offset, written, parseInterval);
    if (before && (!lower || compareMaven(lower.point, before.point) < 0)) {
      refuse("Intervals must be in ascending order, and must not overlap", range, offset);
    }
    parts.push(labelled(allOf([lower, upper].filter((bound) => !!bound)), written, label));
    before = upper;
  }
  return anyOf(parts);
}

function parseInterval(source: string): Interval {
  const inside = source.slice(1, -1);
  const comma = inside.indexOf(",");
  const [from, to] = comma < 0 ? [inside, inside] : [inside.slice(0, comma), inside.slice(comma + 1)];
  const bound = (written: string, kind: Relation, offset: number) => {
    const version = written.trim();
    parsePart(source, offset, version, () => checkSource(version, "version", MAX_VERSION_LENGTH));
    return version || comma < 0 ? { kind, point: mavenKey(version), text: version } : undefined;
  };
  const lower = bound(from, source[0] === "[" ? ">=" : ">", 1);
  const upper = bound(to, source.endsWith("]") ? "<=" : "<", comma + 2);
  if (lower && upper) {
    const place = compareMaven(upper.point, lower.point);
    const isClosed = lower.kind === ">=" && upper.kind === "<=";
    if (place < 0 || (!place && !isClosed)) refuse("No version is in this interval", source);
  }
  return [lower, upper];
}
