import type { Row } from "../match/placeRuns.js";
import { rowOf } from "../match/rowOf.js";
import { ANY_RANGE } from "../match/SetRun.js";
import { textRow } from "../match/textRow.js";
import { isStar, type Segment, type SegmentPattern } from "../pattern/Pattern.js";
import type { Delimiter } from "./Delimiter.js";
import { type CompiledSegment, SegmentRun } from "./SegmentRun.js";

/** Compiles the runs of a pattern of segments. */
export function segmentRow(pattern: SegmentPattern, delimiter: Delimiter, ignoreCase?: boolean): Row<string> {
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
