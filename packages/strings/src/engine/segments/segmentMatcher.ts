import { placeRuns } from "../match/placeRuns.js";
import { differs } from "../pattern/caseOf.js";
import type { Matcher } from "../pattern/Language.js";
import type { SegmentPattern } from "../pattern/Pattern.js";
import { Delimiter } from "./Delimiter.js";
import { endInGap, isLoneStar } from "./endInGap.js";
import { type SegmentLiterals, segmentLiteralsOf } from "./SegmentLiterals.js";
import { type Segment, segmentRow } from "./segmentRow.js";

/** The matcher for a pattern of segments where empty segments are dropped. */
export function segmentMatcher(
  pattern: SegmentPattern<Segment>,
  delimiter: string,
  ignoreCase?: boolean,
): Matcher {
  return prefilteredMatcher(
    pattern,
    new Delimiter({ delimiter }),
    ignoreCase,
    segmentLiteralsOf(pattern, ignoreCase),
  );
}

/**
 * Checks `literals`, and then runs the matcher on what follows the lead. A candidate may have extra delimiters, so a
 * mismatch in the lead or the tail is final only if it is not at a delimiter.
 */
export function prefilteredMatcher(
  pattern: SegmentPattern<Segment>,
  delimiter: Delimiter,
  ignoreCase: boolean | undefined,
  literals: SegmentLiterals,
): Matcher {
  const { tail, key } = literals;
  // In the lead, a delimiter of several units could hide an extra one.
  const lead = delimiter.unit < 0 ? [] : literals.lead;
  const leadText = [...lead, ""].join(delimiter.text);
  const leadLength = leadText.length;
  const head = (delimiter.unit < 0 ? "" : leadText + literals.start)
    .split("")
    .map((unit) => unit.charCodeAt(0));
  const segments = endInGap(pattern);
  const whole = segmentRow(segments, delimiter, ignoreCase);
  const afterLead = segmentRow({ runs: [segments.runs[0].slice(lead.length)] }, delimiter, ignoreCase);
  const rest = [...afterLead, ...whole.slice(1)];
  // In `a..*` and `a/**/*.js`, all that follows the lead is one or more segments.
  const [first, second] = segments.runs;
  const last = first.length === lead.length + 1 ? first[lead.length] : undefined;
  const isSubtree =
    !!last && isLoneStar(last) && segments.runs.length === 2 && !second.length && !segments.gaps?.[0];
  const closing = delimiter.text.charCodeAt(delimiter.text.length - 1);

  return (text) => {
    if (typeof text !== "string") return false;
    const { length } = text;
    if (tail !== undefined && tail.atEnd(text, 0, length) < 0 && text.charCodeAt(length - 1) !== closing)
      return false;
    let at = 0;
    for (; at < head.length && at < length; at++) {
      const unit = text.charCodeAt(at);
      if (unit === head[at]) continue;
      if (unit !== closing && unit < 0xd800 && differs(unit, head[at], ignoreCase)) return false;
      break;
    }
    if (key !== undefined && key.leftmost(text, 0, length) < 0) return false;
    const hasLead = at >= leadLength;
    const from = delimiter.skip(text, hasLead ? leadLength : 0);
    if (hasLead && isSubtree === true) return from <= length;
    return placeRuns(hasLead ? rest : whole, text, from, length + 1);
  };
}
