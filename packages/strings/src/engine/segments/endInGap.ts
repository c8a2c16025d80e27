import { isStar, type Segment, type SegmentPattern } from "../pattern/Pattern.js";

/** Rewrites `a..*` as `a.*..`, which matches the same and needs no look at the end. Other patterns are unchanged. */
export function endInGap(pattern: SegmentPattern): SegmentPattern {
  const { runs, gaps } = pattern;
  const last = runs[runs.length - 1];
  if (runs.length < 2 || last.length !== 1 || !isLoneStar(last[0])) return pattern;
  return { runs: [...runs.slice(0, -2), [...runs[runs.length - 2], ...last], []], gaps };
}

/** Whether `segment` matches any segment at all. */
export function isLoneStar(segment: Segment): boolean {
  return isStar(segment) && !segment.gaps?.[0];
}
