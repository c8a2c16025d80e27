import { LiteralRun } from "./LiteralRun.js";
import type { Run } from "./placeRuns.js";
import { type Wildcard, WildcardRun } from "./WildcardRun.js";

/** What stands between two gaps. Only `segmentOf` makes the second kind, so plain patterns ship without it. */
export type Segment = string | WildcardRun;

/** Joins texts and wildcards that follow one another. Without wildcards, the result is plain text. */
export function segmentOf(pieces: readonly (string | Wildcard)[], ignoreCase?: boolean): Segment {
  if (pieces.every((piece) => typeof piece === "string")) return pieces.join("");
  return new WildcardRun(pieces.filter(Boolean), ignoreCase);
}

/** The run for `segment`. */
export function textRun(segment: Segment, ignoreCase?: boolean): Run<string> {
  return typeof segment === "string" ? new LiteralRun(segment, ignoreCase) : segment;
}
