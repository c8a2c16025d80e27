import type { Key } from "./compareKeys.js";
import { numberOf } from "./digits.js";
import { readVersion, type VersionSyntax } from "./readVersion.js";

/** What `compareNatural` reads. */
export const NATURAL: VersionSyntax = {
  form: /v?\d[\w~-]*(?:\.[\w~-]+)*(?<![_~-])(?:\+.*)?/isy,
  expected: "a version such as 1.2 or v1.2.3-rc1",
};

/** In rising order. `#` stands for numbers, and `?` for the words that are not listed. */
export const RANKS: readonly string[] = [
  "#",
  "dev",
  "canary",
  "nightly",
  "?",
  "ea",
  "alpha",
  "beta",
  "milestone",
  "preview",
  "rc",
  "snapshot",
];
const NUMBER = 0;
const UNRANKED = 4;
const END = -1;
/** Past the first item, `dev` and `snapshot` come even before the end of the list. */
const LATE = -20;

/** The stages end the leading numbers, so they are below every number. */
export const BEFORE = -3;
const RELEASE = -2;
const AFTER = -1;

/** A version without its build. */
export interface NaturalParts {
  readonly numbers: string;
  /** What follows the numbers, in lower case. */
  readonly rest: string;
  /** Its numbers and words, each with the name that it stands for. */
  readonly items: string[];
  /** Whether one of those is listed in `RANKS`. */
  readonly isRanked: boolean;
}

/** Takes a version apart. Throws a `ParseError` on other text. */
export function naturalParts(version: string): NaturalParts {
  const parts = /((?:\d{4}-\d\d?-\d\d?(?!\d)|\d+)(?:\.\d+)*)([^+]*)/;
  const [, numbers, rest] = parts.exec(readVersion(version, NATURAL).toLowerCase()) as RegExpExecArray;
  const items = (rest.match(/\d+|[a-z]+/g) ?? []).map((item, i) =>
    meaningOf(item, !i && /^[._~-]*[abmc]\d/.test(rest)),
  );
  const isRanked = items.some((item) => RANKS.includes(item));
  // Alpine and Gentoo number the revisions of a release in this way.
  if (!isRanked && /^[._~-]*r\d/.test(rest)) items[0] = "post";
  return { numbers, rest, items, isRanked };
}

/** The leading numbers without their last zeros, then the stage, then a rank and a value for each other item. */
export function naturalKey(version: string): Key {
  const { numbers, rest, items, isRanked } = naturalParts(version);
  const key: Key = numbers.split(/\D/).map(numberOf);
  while (key.length && !key.at(-1)) key.pop();

  const isBefore = isRanked || /^[._]*[~-]/.test(rest);
  if (!rest || items.join() === "release") return [...key, RELEASE];
  key.push(isBefore && !/^(sp|post|patch|p|release)$/.test(items[0]) ? BEFORE : AFTER);

  items.forEach((item, i) => {
    const rank = RANKS.indexOf(item);
    if (/\d/.test(item)) key.push(NUMBER, numberOf(item));
    else key.push(rank < 0 ? UNRANKED : i && /dev|snapshot/.test(item) ? LATE + rank : rank, item);
  });
  return [...key, END];
}

function meaningOf(item: string, isInitial: boolean): string {
  if (isInitial) return { a: "alpha", b: "beta", m: "milestone", c: "rc" }[item] as string;
  if (item === "cr") return "rc";
  if (item === "pre" || item === "prerelease") return "preview";
  return /^(final|ga|stable)$/.test(item) ? "release" : item;
}
