import { outlineOf, textStrategyOf } from "../match/textStrategyOf.js";
import { contains } from "../pattern/CharSet.js";
import { literalOf, piecesOf, type SegmentPattern, type TextPattern } from "../pattern/Pattern.js";
import type { Segmentation } from "../pattern/Segmentation.js";
import { endInGap, isLoneStar } from "./endInGap.js";

type TextRun = TextPattern["runs"][number];

/** How a pattern of segments is matched, and what every match contains. That is quicker to check than the segments. */
export interface SegmentStrategy {
  /**
   * - `"subtree"`, as for `a..*`: any segments may follow the lead, so the lead and the tail settle the match.
   * - `"general"`: the literals only rule candidates out.
   */
  readonly kind: "subtree" | "general";
  /** The literal segments that a match starts with. */
  readonly lead: readonly string[];
  /** The text that the segment after those starts with. */
  readonly start: string;
  /** What a match ends with. It may be empty. */
  readonly tail: TextRun;
  /** The longest literal between the two. It may be empty. */
  readonly key: string;
  /** What a candidate with that tail must match. If the tail is all of a last segment like `*.js`, a star is left. */
  readonly remainder: SegmentPattern;
}

/** Classifies a pattern of segments. */
export function segmentStrategyOf(pattern: SegmentPattern, segmentation: Segmentation): SegmentStrategy {
  const { runs, gaps } = pattern;
  const literals = [...runs[0].map(literalOf), undefined];
  const lead = literals.slice(0, literals.indexOf(undefined)) as string[];
  const [start = "", ...rest] = runs[0].slice(lead.length).flatMap(outlineOf);
  // A search is slower than checking the segments before the first gap where they stand.
  const anchored = rest.slice(runs.length > 1 ? rest.length : -1);
  const outline = [start, ...anchored, ...runs.slice(1).flat().flatMap(outlineOf)];
  const last = runs[runs.length - 1];
  if (!last.length || outline.length === 1) outline.push("");
  const { tail, key } = textStrategyOf(outline, false);

  const suffix = suffixOf(pattern, segmentation);
  const remainder = endInGap(
    suffix ? { runs: [...runs.slice(0, -1), [...last.slice(0, -1), { runs: ["", ""] }]], gaps } : pattern,
  );
  const [first, second, third] = remainder.runs;
  const isSubtree =
    first.length === lead.length + 1 &&
    isLoneStar(first[lead.length]) &&
    second?.length === 0 &&
    !third &&
    !gaps?.[0];
  return { kind: isSubtree ? "subtree" : "general", lead, start, tail: suffix || tail, key, remainder };
}

/**
 * The run after the star if the last segment is a star and a run, and that run cannot match a delimiter. Where empty
 * segments are dropped, a candidate need not end with its last segment.
 */
function suffixOf({ runs }: SegmentPattern, { delimiter, emptySegments }: Segmentation): TextRun | undefined {
  const segment = runs.at(-1)?.at(-1);
  if (!emptySegments || !segment || segment.matcher) return undefined;
  const [before, suffix, more] = segment.runs;
  const takesDelimiter = piecesOf(suffix ?? "").some(
    (piece) => typeof piece !== "string" && contains(piece, delimiter.charCodeAt(0)),
  );
  return before === "" && more === undefined && !takesDelimiter ? suffix : undefined;
}
