import { depthAround } from "@x/expression/internal";
import type { Strings } from "@x/strings";
import {
  parseStars,
  patternOf,
  type RangeMatcher,
  type Segment,
  segmentMatcher,
  stringsOf,
} from "@x/strings/internal";
import { delimiterInSegment } from "../syntax/checkUncut.js";
import type { PlainOptions } from "../syntax/plainLanguage.js";
import { ANY_SEGMENT } from "../syntax/segments.js";

/** What a `TokenizedStrings.Builder` takes: a pattern or a rule for one segment, or a gap of at least so many. */
export type SegmentPart = string | Strings | number;

/** Deeper rules are described at once, and asked before the matcher starts. That leaves room on the stack for the limit of depth. */
const MAX_DEPTH_IN_MATCHER = 64;

/** The `Strings` for these parts, in order. */
export function builtStrings(parts: readonly SegmentPart[], options: PlainOptions): Strings {
  const { delimiter } = options;
  const depth = depthAround(parts.filter((part) => typeof part === "object"));
  const early: { rule: { evaluate: RangeMatcher }; passed: Set<string> }[] = [];

  const toSegment = (part: SegmentPart): Segment | number => {
    if (typeof part !== "object") return typeof part === "string" ? parseSegment(part, options) : part;
    if (depth <= MAX_DEPTH_IN_MATCHER)
      return { ...ANY_SEGMENT, matcher: (text, begin, end) => part.isSatisfiedBy(text, begin, end) };
    const passed = new Set<string>();
    early.push({ rule: part as object as { evaluate: RangeMatcher }, passed });
    return { ...ANY_SEGMENT, matcher: (text, begin, end) => passed.has(text.slice(begin, end)) };
  };
  const matches = segmentMatcher(patternOf<Segment>(parts.map(toSegment)), {
    segmentation: { delimiter },
    ignoreCase: options.ignoreCase,
  });

  // It recurses, so it uses no callback and calls `evaluate` itself, which needs little stack.
  const evaluate = (whole: string, begin: number, end: number) => {
    const text = whole.slice(begin, end);
    for (let i = 0; i < early.length; i++) {
      early[i].passed.clear();
      for (const segment of text.split(delimiter)) {
        if (segment && early[i].rule.evaluate(segment, 0, segment.length)) early[i].passed.add(segment);
      }
    }
    return matches(text);
  };
  const describe = () => parts.map(describePart).join(delimiter);
  const description = early.length ? describe() : "";
  return stringsOf(evaluate, () => description || describe(), depth);
}

function describePart(part: SegmentPart): string {
  if (typeof part === "number") return `<${part} or more tokens>`;
  return typeof part === "string" ? part : `[${part}]`;
}

function parseSegment(source: string, { delimiter, escape: escapeChar }: PlainOptions): Segment {
  const pattern = parseStars(source, escapeChar);
  if (pattern.runs.some((literal) => literal.includes(delimiter))) {
    throw delimiterInSegment(source, Math.max(source.indexOf(delimiter), 0));
  }
  return pattern;
}
