import {
  ANY_CHARACTER,
  FILLER,
  type Segment,
  segmentOf,
  splitPattern,
  type Wildcard,
} from "@x/strings/internal";
import { type Settings, syntaxOf } from "./options.js";

const DIGIT: Wildcard = (text, at) => text.charCodeAt(at) >= 0x30 && text.charCodeAt(at) <= 0x39;

/** What stands between the gaps of a pattern. */
export function parseSegments(pattern: string, settings: Settings): Segment[] {
  const segments: Segment[] = [];
  let pieces: (string | Wildcard)[] = [];
  for (const { text, symbol } of splitPattern(pattern, syntaxOf(settings).symbols, settings.escape)) {
    if (text) pieces.push(text);
    if (symbol === settings.multiCharWildcard) {
      // A run of stars counts as one.
      if (segments.length && !pieces.length) continue;
      segments.push(segmentOf(pieces, settings.ignoreCase));
      if (!settings.multiCharWildcardMatchesEmptyString) segments.push(FILLER);
      pieces = [];
    } else if (symbol) pieces.push(symbol === settings.digitWildcard ? DIGIT : ANY_CHARACTER);
  }
  return [...segments, segmentOf(pieces, settings.ignoreCase)];
}
