import { textRow } from "../match/textRow.js";
import { contains } from "../pattern/CharSet.js";
import { differs } from "../pattern/caseOf.js";
import type { Matcher, SegmentLanguage } from "../pattern/Language.js";
import { piecesOf, type SegmentPattern, type TextPattern } from "../pattern/Pattern.js";
import { withoutPrefix } from "../pattern/Segmentation.js";
import { Delimiter } from "./Delimiter.js";
import { segmentLiteralsOf } from "./SegmentLiterals.js";
import { prefilteredMatcher } from "./segmentMatcher.js";

/**
 * The matcher for a pattern of segments where empty segments count. Literals have fixed positions there, so this
 * prefilter can check one unit at the far end of the literal start. Few candidates match, and only those are validated.
 */
export function dialectMatcher(pattern: SegmentPattern, language: SegmentLanguage): Matcher {
  const { segmentation, isValid, ignoreCase } = language;
  const { delimiter, ignoredPrefix } = segmentation;
  const literals = segmentLiteralsOf(pattern, ignoreCase);
  const { lead, start, key } = literals;
  const head = (start ? [...lead, start] : lead).join(delimiter);
  const { length } = head;
  const wanted = head.charCodeAt(length - 1) | 0;
  const prefixStart = ignoredPrefix?.charCodeAt(0) ?? -1;
  const hidden = lead.length ? undefined : segmentation.hiddenPrefix;
  const suffix = suffixOf(pattern, delimiter);
  const tail = suffix ? textRow({ runs: [suffix] }, ignoreCase)[0] : literals.tail;
  // If the last segment is like `*.js`, the tail checks all of it.
  const runs = [...pattern.runs];
  if (suffix) runs.push([...(runs.pop() as TextPattern[]).slice(0, -1), { runs: ["", ""] }]);
  // The tail is then all there is to `**/*.js`.
  const isOnlyTail = suffix !== undefined && runs.length === 2 && runs.flat().length === 1;
  const matches = prefilteredMatcher({ ...pattern, runs }, new Delimiter(segmentation), ignoreCase, {
    lead,
    start: "",
  });

  return (text) => {
    if (typeof text !== "string") return false;
    const path = text !== "" && text.charCodeAt(0) === prefixStart ? withoutPrefix(text, segmentation) : text;
    if (length > 0 && length <= path.length) {
      const unit = path.charCodeAt(length - 1);
      if (unit < 0xd800 && differs(unit, wanted, ignoreCase)) return false;
    }
    if (tail !== undefined && tail.atEnd(path, 0, path.length) < 0) return false;
    if (key !== undefined && key.leftmost(path, 0, path.length) < 0) return false;
    return (
      (isOnlyTail === true || matches(path)) &&
      (isValid === undefined || isValid(text)) &&
      (hidden === undefined || text[0] !== hidden)
    );
  };
}

/** The matcher that tries each alternative in turn. */
export function anyMatcher(alternatives: readonly SegmentPattern[], language: SegmentLanguage): Matcher {
  const matchers = alternatives.map((pattern) => dialectMatcher(pattern, language));
  return matchers.length === 1 ? matchers[0] : (text) => matchers.some((matches) => matches(text));
}

/** The run after the star if the last segment is a star and a run, and that run cannot match a delimiter. */
function suffixOf({ runs }: SegmentPattern, delimiter: string): TextPattern["runs"][number] | undefined {
  const [before, suffix, more] = runs.at(-1)?.at(-1)?.runs ?? [];
  if (before !== "" || !suffix || more !== undefined) return undefined;
  return piecesOf(suffix).some(
    (piece) => typeof piece !== "string" && contains(piece, delimiter.charCodeAt(0)),
  )
    ? undefined
    : suffix;
}
