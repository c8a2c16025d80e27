import { placeRuns } from "./placeRuns.js";
import { type Segment, textRun } from "./textRun.js";

/** Says whether a candidate fits. Whatever is not a string does not. */
export type Predicate = (candidate: unknown) => boolean;

/** The predicate for `segments` with a gap between neighbours. The common shapes skip their empty runs. */
export function compileSegments(segments: readonly Segment[], ignoreCase?: boolean): Predicate {
  const { length } = segments;
  const [head, second, third] = segments;
  if (length === 1 && typeof head === "string" && !ignoreCase) return (text) => text === head;

  const row = segments.map((segment) => textRun(segment, ignoreCase));
  const isPrefix = length === 2 && !second;
  const isSuffix = length === 2 && !head;
  const isInfix = length === 3 && !head && !third;
  const run = row[isPrefix ? 0 : 1];
  if (isPrefix) return (text) => typeof text === "string" && run.atStart(text, 0, text.length) >= 0;
  if (isSuffix) return (text) => typeof text === "string" && run.atEnd(text, 0, text.length) >= 0;
  if (isInfix) return (text) => typeof text === "string" && run.leftmost(text, 0, text.length) >= 0;
  return (text) => typeof text === "string" && placeRuns(row, text, 0, text.length);
}
