import type { Row } from "../match/placeRuns.js";
import { rowOf } from "../match/rowOf.js";
import { ANY_RANGE, type RangeMatcher } from "../match/SetRun.js";
import { textRow } from "../match/textRow.js";
import { isStar, type Pattern, type TextPattern } from "../pattern/Pattern.js";
import type { Delimiter } from "./Delimiter.js";
import { type CompiledSegment, SegmentRun } from "./SegmentRun.js";

/** One segment of a pattern. A builder may give it a matcher of its own, and then its runs are a lone gap. */
export interface Segment extends TextPattern {
  readonly matcher?: RangeMatcher;
}

/** Compiles the runs of a pattern of segments. */
export function segmentRow(
  pattern: Pattern<readonly Segment[]>,
  delimiter: Delimiter,
  ignoreCase?: boolean,
): Row<string> {
  const compile = (segment: Segment): CompiledSegment => {
    if (segment.matcher) return segment.matcher;
    if (!isStar(segment)) return textRow(segment, ignoreCase);
    return segment.gaps?.[0] ? (_, begin, end) => end > begin : ANY_RANGE;
  };
  return rowOf(
    pattern,
    (run) => new SegmentRun(run.map(compile), delimiter),
    () => new SegmentRun([ANY_RANGE], delimiter),
  );
}
