import { holdsAll } from "../pattern/CharSet.js";
import type { Language } from "../pattern/Language.js";
import type { ParsedPattern, SegmentPattern, TextPattern } from "../pattern/Pattern.js";

/** How specific a pattern is. Between two scores, the first number that differs decides, and the higher wins. */
export type Score = readonly [
  literals: number,
  singles: number,
  segmentGaps: number,
  stars: number,
  digits: number,
];

/** The score of one alternative. Gaps and stars count against it. */
export function scoreOf(pattern: ParsedPattern, { segmentation }: Language): Score {
  const texts = segmentation ? (pattern as SegmentPattern).runs.flat() : [pattern as TextPattern];
  let [literals, singles, segmentGaps, stars, digits] = [0, 0, 0, 0, 0];
  if (segmentation) {
    // A segment that a gap must take counts like a lone star.
    stars = pattern.gaps?.filter(Boolean).length ?? 0;
    singles = texts.length + stars;
    segmentGaps = pattern.runs.length - 1;
  }
  for (const { runs } of texts) {
    stars += runs.length - 1;
    for (const piece of runs.flat()) {
      if (typeof piece === "string") literals += [...piece].length;
      else {
        singles++;
        if (piece.isWildcard && !holdsAll(piece)) digits++;
      }
    }
  }
  return [literals, singles, -segmentGaps, -stars, digits];
}

/** A positive number if `score` is higher than `other`, a negative one if it is lower, and otherwise 0. */
export function compareScores(score: Score, other: Score): number {
  return score.reduce((lead, each, i) => lead || each - other[i], 0);
}
