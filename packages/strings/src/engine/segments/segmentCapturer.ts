import { ParseError } from "@x/expression";
import { type CapturePlan, capture, textCapturePlan } from "../match/capture.js";
import type { Capturer } from "../match/textCapturer.js";
import { admitting, type SegmentLanguage } from "../pattern/Language.js";
import type { SegmentPattern } from "../pattern/Pattern.js";
import { withoutPrefix } from "../pattern/Segmentation.js";
import { Delimiter } from "./Delimiter.js";
import { segmentRow } from "./segmentRow.js";
import { withMatcher } from "./withMatcher.js";

/** `compileCapture` for a language of segments. The first alternative that matches gives the captures. */
export function segmentCapturer(source: string, language: SegmentLanguage): Capturer {
  const alternatives = language.parse(source, "compileCapture");
  if (new Set(alternatives.map(countWildcards)).size > 1) {
    const reason =
      "The alternatives differ in their number of wildcards; capture each with a pattern of its own";
    throw new ParseError(reason, "uneven-captures", source, language.locateAlternatives?.(source) ?? 0);
  }
  const matches = withMatcher(language).matcher(alternatives);
  const delimiter = new Delimiter(language.segmentation);
  const plans = alternatives.map((pattern) => planOf(pattern, delimiter, language));

  return admitting(language, (candidate) => {
    if (!matches(candidate)) return undefined;
    const text = withoutPrefix(candidate as string, language.segmentation);
    let captures: string[] | undefined;
    for (const plan of plans) captures ??= capture(plan, text, delimiter.skip(text, 0), text.length + 1);
    return captures;
  });
}

function countWildcards({ runs }: SegmentPattern): number {
  let count = runs.length - 1;
  for (const segment of runs.flat()) {
    count += segment.runs.length - 1;
    for (const piece of segment.runs.flat()) if (typeof piece !== "string" && piece.isWildcard) count++;
  }
  return count;
}

/** A gap captures its segments, joined by one delimiter. */
function planOf(pattern: SegmentPattern, delimiter: Delimiter, { ignoreCase }: SegmentLanguage): CapturePlan {
  const segmentPlans = pattern.runs.map((run) => run.map((segment) => textCapturePlan(segment, ignoreCase)));
  return {
    row: segmentRow(pattern, delimiter, ignoreCase),
    gaps: pattern.gaps,
    ofRun(index, text, start, captures) {
      let at = start;
      for (const plan of segmentPlans[index]) {
        const end = delimiter.find(text, at);
        capture(plan, text, at, end, captures);
        at = delimiter.after(text, end);
      }
    },
    ofGap: (text, start, end) =>
      delimiter.keepsEmpty
        ? text.slice(start, Math.max(start, end - 1))
        : squeeze(text.slice(start, end), delimiter),
  };
}

/** The segments of `text` that are not empty, with one delimiter between them. */
function squeeze(text: string, delimiter: Delimiter): string {
  const stretches: string[] = [];
  // Stretches without an extra delimiter are copied whole, so a long text needs no list of its segments.
  let start = 0;
  for (let at = 0; at < text.length; ) {
    const end = delimiter.find(text, at);
    at = delimiter.after(text, end);
    if (at < text.length && at === end + delimiter.text.length) continue;
    stretches.push(text.slice(start, end));
    start = at;
  }
  return stretches.join(delimiter.text);
}
