import { LiteralRun } from "../match/LiteralRun.js";
import { placeRuns } from "../match/placeRuns.js";
import { textRow } from "../match/textRow.js";
import { differs } from "../pattern/caseOf.js";
import type { Matcher, SegmentLanguage } from "../pattern/Language.js";
import type { SegmentPattern } from "../pattern/Pattern.js";
import { withoutPrefix } from "../pattern/Segmentation.js";
import { Delimiter } from "./Delimiter.js";
import { segmentRow } from "./segmentRow.js";
import { segmentStrategyOf } from "./segmentStrategyOf.js";

/**
 * The matcher for one pattern of segments. It checks the literals of the strategy, and then places the runs that follow
 * the lead. Few candidates match, and only those are validated.
 *
 * Where empty segments are dropped, a candidate may have extra delimiters. A mismatch in the lead or the tail is then
 * final only if it is not at a delimiter.
 */
export function segmentMatcher(
  pattern: SegmentPattern,
  { segmentation, ignoreCase, isValid }: Pick<SegmentLanguage, "segmentation" | "ignoreCase" | "isValid">,
): Matcher {
  const strategy = segmentStrategyOf(pattern, segmentation);
  const { kind, start, remainder } = strategy;
  const delimiter = new Delimiter(segmentation);
  const tail = strategy.tail ? textRow({ runs: [strategy.tail] }, ignoreCase)[0] : undefined;
  const key = strategy.key ? new LiteralRun(strategy.key, ignoreCase) : undefined;

  // In the lead, a delimiter of several units could hide an extra one.
  const lead = delimiter.unit < 0 ? [] : strategy.lead;
  const leadText = [...lead, ""].join(delimiter.text);
  const leadLength = leadText.length;
  const head = (delimiter.unit < 0 ? "" : leadText + start).split("").map((unit) => unit.charCodeAt(0));
  const whole = segmentRow(remainder, delimiter, ignoreCase);
  const afterLead = [
    ...segmentRow({ runs: [remainder.runs[0].slice(lead.length)] }, delimiter, ignoreCase),
    ...whole.slice(1),
  ];
  const isSubtree = kind === "subtree" && lead.length === strategy.lead.length;

  // Where empty segments count, literals have fixed positions. Names differ soonest at the far end of the head.
  const probe = delimiter.keepsEmpty ? head.length - (start ? 1 : 2) : -1;
  const extraDelimiter = delimiter.keepsEmpty ? -1 : delimiter.text.charCodeAt(delimiter.text.length - 1);
  const prefixStart = segmentation.ignoredPrefix?.charCodeAt(0) ?? -1;
  const hidden = lead.length ? undefined : segmentation.hiddenPrefix;

  return (candidate) => {
    if (typeof candidate !== "string") return false;
    const hasPrefix = prefixStart >= 0 && candidate !== "" && candidate.charCodeAt(0) === prefixStart;
    const text = hasPrefix ? withoutPrefix(candidate, segmentation) : candidate;
    const { length } = text;
    if (probe >= 0 && probe < length) {
      const unit = text.charCodeAt(probe);
      // Half of a surrogate pair has no case.
      if (unit < 0xd800 && differs(unit, head[probe], ignoreCase)) return false;
    }
    if (tail !== undefined && tail.atEnd(text, 0, length) < 0) {
      if (extraDelimiter < 0 || text.charCodeAt(length - 1) !== extraDelimiter) return false;
    }
    let at = 0;
    for (; at < head.length && at < length; at++) {
      const unit = text.charCodeAt(at);
      if (unit === head[at]) continue;
      if (unit !== extraDelimiter && unit < 0xd800 && differs(unit, head[at], ignoreCase)) return false;
      break;
    }
    if (key !== undefined && key.leftmost(text, 0, length) < 0) return false;

    const isLeadRead = at >= leadLength;
    const from = delimiter.skip(text, isLeadRead ? leadLength : 0);
    return (
      (isLeadRead && isSubtree === true
        ? from <= length
        : placeRuns(isLeadRead ? afterLead : whole, text, from, length + 1)) &&
      (isValid === undefined || isValid(candidate)) &&
      (hidden === undefined || candidate[0] !== hidden)
    );
  };
}
