import { CharacterRun, type Wildcard } from "./CharacterRun.js";
import { LiteralRun } from "./LiteralRun.js";
import type { Run } from "./placeRuns.js";

/** What stands between two gaps: literal text, or a list of single characters and wildcards. */
export type Segment = string | readonly (string | Wildcard)[];

/** Takes any one character. */
export const ANY_CHARACTER: Wildcard = { test: () => true, source: "." };

/** The segment that, set between two gaps, makes them one gap of at least one character. */
export const FILLER: Segment = [ANY_CHARACTER];

/** Joins texts and wildcards that follow one another. */
export function segmentOf(pieces: readonly (string | Wildcard)[]): Segment {
  if (pieces.every((piece) => typeof piece === "string")) return pieces.join("");
  return pieces.flatMap<string | Wildcard>((piece) => (typeof piece === "string" ? [...piece] : piece));
}

/** Picks, once, the fastest kind of run that is right for `segment`. */
export function textRun(segment: Segment, ignoreCase?: boolean): Run<string> {
  const isExact = typeof segment === "string" && !ignoreCase && !/\p{Cs}/u.test(segment);
  return isExact ? new LiteralRun(segment) : new CharacterRun(segment, ignoreCase);
}
