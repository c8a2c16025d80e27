import { escapeRegExp } from "../pattern/escapeRegExp.js";
import type { Matcher, SegmentLanguage } from "../pattern/Language.js";
import { literalOf, type SegmentPattern } from "../pattern/Pattern.js";

/** Engines refuse very long RegExps. No file system has a longer name. */
const MAX_NAME_LENGTH = 255;

/** The name in a pattern that is one literal segment between two gaps, which is how a glob names a folder at any depth. */
export function folderNameOf({ runs }: SegmentPattern): string | undefined {
  const [before, middle, after] = runs;
  const isFolder = runs.length === 3 && middle.length === 1 && !before.length && !after.length;
  const name = isFolder ? literalOf(middle[0]) : undefined;
  return name && name.length <= MAX_NAME_LENGTH ? name : undefined;
}

/**
 * The strategy "one of these folders, at any depth", for paths. It is one search for fixed text, so it cannot
 * backtrack, and a name inside a longer one, as `test` is in `latest`, does not interrupt it.
 */
export function folderMatcher(names: readonly string[], { ignoreCase, isValid }: SegmentLanguage): Matcher {
  const search = new RegExp(
    `(?<![^/])(?:${names.map(escapeRegExp).join("|")})(?![^/])`,
    ignoreCase ? "iu" : "",
  );
  return (text) => typeof text === "string" && search.test(text) && isValid?.(text) !== false;
}
