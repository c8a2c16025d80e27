import { LiteralRun } from "../match/LiteralRun.js";
import { literalsOf, outlineOf } from "../match/Literals.js";
import { literalOf, type SegmentPattern } from "../pattern/Pattern.js";

/** What every match of a pattern of segments contains. These are quicker to check than where the segments are. */
export interface SegmentLiterals {
  /** The literal segments that a match starts with. */
  lead: string[];
  /** The text that the segment after those starts with. */
  start: string;
  /** The text after those that a match ends with. */
  tail?: LiteralRun | undefined;
  /** The longest literal between the two. */
  key?: LiteralRun | undefined;
}

/** Picks the literals from a pattern of segments. */
export function segmentLiteralsOf(
  { runs }: SegmentPattern,
  ignoreCase: boolean | undefined,
): SegmentLiterals {
  const literals = [...runs[0].map(literalOf), undefined];
  const lead = literals.slice(0, literals.indexOf(undefined)) as string[];
  const [start = "", ...rest] = runs[0].slice(lead.length).flatMap(outlineOf);
  // Ignoring case, a search is slower than checking the segments before the first gap where they stand.
  const anchored = ignoreCase ? rest.slice(runs.length > 1 ? rest.length : -1) : rest;
  const outline = [start, ...anchored, ...runs.slice(1).flat().flatMap(outlineOf)];
  if (!runs.at(-1)?.length || outline.length === 1) outline.push("");
  const { tail, key } = literalsOf(outline);
  const runOf = (text: string) => (text ? new LiteralRun(text, ignoreCase) : undefined);
  return { lead, start, tail: runOf(tail), key: runOf(key) };
}
