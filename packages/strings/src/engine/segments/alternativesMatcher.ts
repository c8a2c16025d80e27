import { anyOf } from "../match/anyOf.js";
import type { Matcher, SegmentLanguage } from "../pattern/Language.js";
import { type Piece, piecesOf, type SegmentPattern } from "../pattern/Pattern.js";
import { withoutPrefix } from "../pattern/Segmentation.js";
import { EndFilter, MAX_ALTERNATIVES } from "./EndFilter.js";
import { folderMatcher, folderNameOf } from "./folderMatcher.js";
import { segmentMatcher } from "./segmentMatcher.js";

/**
 * The matcher for several alternatives of a glob. Alternatives usually differ at one end, as file extensions do.
 * So both ends of a candidate are read once for all of them, and only those that fit there are tried. Folders at any
 * depth have no fixed end, and share one search.
 */
export function alternativesMatcher(
  alternatives: readonly SegmentPattern[],
  language: SegmentLanguage,
): Matcher {
  const groups: Matcher[] = [];
  for (let at = 0; at < alternatives.length; at += MAX_ALTERNATIVES) {
    const group = alternatives.slice(at, at + MAX_ALTERNATIVES);
    const folders = group.flatMap((pattern) => folderNameOf(pattern) ?? []);
    const others = group.filter((pattern) => !folderNameOf(pattern));
    if (others.length) groups.push(groupMatcher(others, language));
    if (folders.length) groups.push(folderMatcher(folders, language));
  }
  return anyOf(groups);
}

function groupMatcher(alternatives: readonly SegmentPattern[], language: SegmentLanguage): Matcher {
  if (alternatives.length === 1) return segmentMatcher(alternatives[0], language);
  const { segmentation, ignoreCase } = language;
  /** Each is compiled when a candidate first gets through to it. */
  const matchers = alternatives.map((): Matcher | undefined => undefined);
  const heads = new EndFilter(
    alternatives.map((pattern) => headOf(pattern, segmentation.delimiter)),
    false,
    ignoreCase,
  );
  const tails = new EndFilter(alternatives.map(tailOf), true, ignoreCase);
  const all = (2 ** alternatives.length - 1) | 0;
  const prefixStart = segmentation.ignoredPrefix?.charCodeAt(0) ?? -1;

  return (text) => {
    if (typeof text !== "string") return false;
    const path = text !== "" && text.charCodeAt(0) === prefixStart ? withoutPrefix(text, segmentation) : text;
    let left = tails.narrow(heads.narrow(all, path), path);
    for (; left !== 0; left &= left - 1) {
      // The index of the lowest bit that is set.
      const i = 31 - Math.clz32(left & -left);
      matchers[i] ??= segmentMatcher(alternatives[i], language);
      if (matchers[i](text)) return true;
    }
    return false;
  };
}

/** What every match starts with: the pieces before the first gap. */
function headOf({ runs }: SegmentPattern, delimiter: string): Piece[] {
  const head: Piece[] = [];
  for (const [i, segment] of runs[0].entries()) {
    head.push(i ? delimiter : "", ...piecesOf(segment.runs[0]));
    if (segment.runs.length > 1) break;
  }
  return head;
}

/** What every match ends with: the last run of the last segment. */
function tailOf({ runs }: SegmentPattern): readonly Piece[] {
  return piecesOf(runs.at(-1)?.at(-1)?.runs.at(-1) ?? "");
}
