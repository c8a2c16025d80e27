import { anyOf } from "../match/anyOf.js";
import type { MatchingLanguage, SegmentLanguage } from "../pattern/Language.js";
import type { SegmentPattern } from "../pattern/Pattern.js";
import { segmentMatcher } from "./segmentMatcher.js";

/** `language` with the matcher for its patterns. */
export function withMatcher<Own extends SegmentLanguage>(
  language: Own,
): Own & MatchingLanguage<readonly SegmentPattern[]> {
  return {
    ...language,
    matcher: (patterns) =>
      language.anyMatcher?.(patterns) ?? anyOf(patterns.map((pattern) => segmentMatcher(pattern, language))),
  };
}
