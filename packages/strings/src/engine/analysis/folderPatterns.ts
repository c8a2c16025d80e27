// Patterns that are derived from a rule's `folderPattern`, whose last segment is empty.
import { isStar, type ParsedPattern, type Segment, type SegmentPattern } from "../pattern/Pattern.js";
import type { Rule } from "../rules/Rule.js";

const NAME: Segment = { runs: ["", ""], gaps: [1] };

/** Everything inside a folder that `rule` matches: a name and a gap replace the empty segment. */
export function insidePattern(rule: Rule): SegmentPattern {
  const { runs } = rule.folderPattern as SegmentPattern;
  return { runs: [...runs.slice(0, -1), [...runs[runs.length - 1].slice(0, -1), NAME], []] };
}

/** The folders, at any depth, whose own name fits `rule`. */
export function sketchPattern(rule: Rule): SegmentPattern {
  const { runs } = rule.folderPattern as SegmentPattern;
  return { runs: [[], runs[runs.length - 1].slice(-2)] };
}

/** Whether `rule` matches every folder below some folder, as `a/**` does. */
export function takesSubtree({ folderPattern }: Rule): boolean {
  const runs = folderPattern?.runs ?? [];
  return runs.length > 1 && runs[runs.length - 1].length === 2 && isStar(runs[runs.length - 1][0]);
}

/**
 * The alternatives of `rule`. Those of `a/**`, for files and for folders, become one that ends in a gap. A search then
 * sees at once that nothing below `a` avoids it.
 */
export function mergedPatterns(rule: Rule): readonly ParsedPattern[] {
  if (rule.patterns.length < 2 || !takesSubtree(rule)) return rule.patterns;
  const { runs } = rule.folderPattern as SegmentPattern;
  return [{ runs: [...runs.slice(0, -2), [...runs[runs.length - 2], NAME], []] }];
}
