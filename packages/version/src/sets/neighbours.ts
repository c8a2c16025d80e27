/*
 * For each scheme, the versions at and just above a cut, given the cut's text.
 *
 * Invariant: if an interval that starts at the cut holds a version, it holds one of these, and the same goes for
 * releases. Either a lowest version lies at or above the cut, and it is listed, or versions come ever closer to the cut
 * from above, as 1.0.1, 1.0.0.1 and 1.0.0.0.1 come to 1.0. Then `depth` says how close to go.
 *
 * A list may hold other texts too, even invalid ones, because each is checked. The best examples come first.
 */

import { plusOne } from "../orders/digits.js";
import { naturalParts } from "../orders/naturalKey.js";

/** The versions next to a cut whose text is `text`. */
export type Neighbours = (text: string, depth: number) => string[];

/** SemVer has a successor for each version. The releases are in ascending order, and so are the pre-releases. */
export const semverNeighbours: Neighbours = (text) => {
  const [, major, minor, patch, prerelease] = /^v?0*(\d+)(?:\.0*(\d+))?(?:\.0*(\d+))?(-[^+]*)?/i.exec(
    text,
  ) as RegExpExecArray;
  const same = `${major}.${minor ?? 0}.${patch ?? 0}`;
  const next = patch
    ? `${major}.${minor}.${plusOne(patch)}`
    : minor
      ? `${major}.${plusOne(minor)}.0`
      : `${plusOne(major)}.0.0`;
  return prerelease
    ? [same, `${same}-0`, same + prerelease, `${same + prerelease}.0`]
    : [same, next, `${same}-0`, `${next}-0`];
};

/** After the first item, `dev` sorts even before the end of a version. */
export const naturalNeighbours: Neighbours = (text, depth) => {
  const parts = naturalParts(text);
  const numbers = parts.numbers.replaceAll("-", ".");
  const written = text.replace(/^v|\+.*/gis, "");
  // An `r` that means `post` would lose that meaning before a `dev`.
  const version = parts.items[0] === "post" ? written.replace(/^([^a-z]*)r/i, "$1post") : written;
  const lower = "-dev".repeat(depth);
  const firsts = [numbers, raised(numbers)].map((each) => `${each}-0${lower}`);
  return [
    version,
    ...plainNeighbours(numbers, depth),
    `${numbers}_0`,
    `${version}.0${lower}`,
    `${version}_0${lower}`,
    ...firsts,
  ];
};

/** A version is followed by its local versions, and then by its next pre-release or post-release. */
export const pep440Neighbours: Neighbours = (text, depth) => {
  const version = text.toLowerCase().replace(/^v/, "");
  const [base] = version.split("+");
  const [numbers] = /^(?:\d+!)?\d+(?:\.\d+)*/.exec(base) as RegExpExecArray;
  const withoutDev = base.replace(/[-_.]?dev.*/, "");
  // In `1.0a` and `1.0.post`, the last number is an unwritten 0.
  const after = (each: string) => (/\d$/.test(each) ? raised(each) : `${each}1`);
  const successors = [raised(numbers), withoutDev, after(withoutDev), `${withoutDev}.post0`];
  return [
    version,
    base,
    ...plainNeighbours(numbers, depth),
    ...successors,
    after(base),
    ...[numbers, ...successors].map((each) => `${each}.dev0`),
    `${version}.${"0".repeat(depth)}a`,
  ];
};

/** `~` sorts before the end of a part, and `A` is the first character after it. */
export const debianNeighbours: Neighbours = (text, depth) => {
  const lower = "~".repeat(depth);
  const [numbers] = /^(?:\d+:)?\d+(?:\.\d+)*/.exec(text) as RegExpExecArray;
  const revised = text.includes("-") ? text.replace(/\D$/, "$&0") : `${text}-0`;
  // The first release after a pre-release differs from it in the word that makes it one.
  const [, start, word] = /^(.*?)(~(?:alpha|beta|pre|rc|dev|[ab](?=\d)))/i.exec(text) ?? [];
  const nextWord =
    word?.length > 2
      ? word.slice(0, -1) + String.fromCharCode(word.charCodeAt(word.length - 1) + 1)
      : `${word}A`;
  const releases = word ? [start, start + nextWord + lower] : [];
  return [
    text,
    ...plainNeighbours(numbers, 0),
    `${text}-1`,
    raised(text),
    `${text}+1`,
    ...releases,
    `${revised}A${lower}`,
    text + lower,
  ];
};

/** `~` sorts before the end of a part, and `^` is the first item after it. A lone separator is the lowest release. */
export const rpmNeighbours: Neighbours = (text, depth) => {
  const lower = "~".repeat(depth);
  const [version] = text.split("-");
  const [numbers = "0"] = /^(?:\d+:)?\d+(?:\.\d+)*/.exec(text) ?? [];
  const release = version.replace(/~.*/, "").replace(/(^|:)$/, "$1.");
  return [
    text,
    ...plainNeighbours(numbers, 0),
    raised(text),
    `${text}.1`,
    release,
    `${text}^${lower}`,
    "a",
    ".",
    `~${lower}`,
  ];
};

/** A word sorts before the end of a version, and `A` is the first word. */
export const rubygemsNeighbours: Neighbours = (text, depth) => {
  const [numbers] = /^\d+(?:\.\d+)*/.exec(text) as RegExpExecArray;
  return [
    text,
    ...plainNeighbours(numbers, depth),
    raised(text),
    `${text}${".0".repeat(depth)}.1`,
    `${numbers}.a`,
    `${numbers}.A${".A".repeat(depth)}`,
  ];
};

/** The numbers themselves, with the last one raised, and with a later one added. */
function plainNeighbours(numbers: string, depth: number): string[] {
  return [numbers, raised(numbers), `${numbers}${".0".repeat(depth)}.1`];
}

/** `text` with the number at its end raised by one. */
function raised(text: string): string {
  return text.replace(/(?<!\d)\d+$/, plusOne);
}
