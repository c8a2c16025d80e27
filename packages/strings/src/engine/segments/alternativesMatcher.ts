import type { Matcher, SegmentLanguage } from "../pattern/Language.js";
import { type Piece, piecesOf, type SegmentPattern } from "../pattern/Pattern.js";
import { withoutPrefix } from "../pattern/Segmentation.js";
import { dialectMatcher } from "./dialectMatcher.js";
import { EndFilter, MAX_ALTERNATIVES } from "./EndFilter.js";

/**
 * The matcher for several alternatives of a dialect. Alternatives usually differ at one end, as file extensions do.
 * So both ends of a candidate are read once for all of them, and only those that fit there are tried.
 */
export function alternativesMatcher(
  alternatives: readonly SegmentPattern[],
  language: SegmentLanguage,
): Matcher {
  if (alternatives.length === 1) return dialectMatcher(alternatives[0], language);
  if (alternatives.length > MAX_ALTERNATIVES) {
    const first = alternativesMatcher(alternatives.slice(0, MAX_ALTERNATIVES), language);
    const others = alternativesMatcher(alternatives.slice(MAX_ALTERNATIVES), language);
    return (text) => first(text) || others(text);
  }

  const { segmentation, ignoreCase } = language;
  const matchers = alternatives.map((pattern) => dialectMatcher(pattern, language));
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
      if (matchers[31 - Math.clz32(left & -left)](text)) return true;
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
