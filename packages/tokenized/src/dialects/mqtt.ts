import { ParseError } from "@x/expression";
import { patternOf, type SegmentPattern, splitPattern } from "@x/strings/internal";
import type { TokenizedOptions } from "../syntax/options.js";
import { ANY_SEGMENT } from "../syntax/segments.js";
import { dialect } from "./dialect.js";
import type { ParserOptions } from "./dialectLanguage.js";
import { offsetOf, splitSegments, unescaped } from "./splitSegments.js";

/**
 * Reads MQTT topic filters: `+` is one level, and a final `#` is zero or more. Empty levels count. A filter that
 * starts with a wildcard matches no topic that starts with `$`. A filter is not a topic, so text with a level `+` or `#`
 * matches nothing.
 *
 * @example
 * ["home", "home/hall/lamp", "/home"].filter(compile("home/#", mqtt)); // ["home", "home/hall/lamp"]
 */
export const mqtt: Readonly<TokenizedOptions> = /* @__PURE__ */ dialect(
  {
    symbols: ["#", "+", "/"],
    segmentation: {
      delimiter: "/",
      emptySegments: ["first", "inner", "last"],
      needsSegment: true,
      reserved: ["+", "#"],
      hiddenPrefix: "$",
    },
    parse: parseFilter,
  },
  // So that escaped text never makes a shared subscription.
  ["$"],
);

function parseFilter(source: string, { escape: escapeChar }: ParserOptions): SegmentPattern[] {
  const levels = splitSegments(source, "/", escapeChar);
  if (!source) throw new ParseError("The pattern is empty", "empty-pattern", source, 0);
  const isShared = levels[0] === "$share";
  if (
    isShared &&
    (!levels[1] || wildcardIn(levels[1], escapeChar) >= 0 || !(levels[2] || levels.length > 3))
  ) {
    throw new ParseError(
      "A shared subscription is $share, a group without wildcards, and a filter",
      "bad-share",
      source,
      0,
    );
  }

  const first = isShared ? 2 : 0;
  const parts = (isShared ? levels.slice(first) : levels).map((level, i) => {
    if (level === "+") return ANY_SEGMENT;
    if (level === "#" && first + i === levels.length - 1) return 0;
    const at = wildcardIn(level, escapeChar);
    if (at < 0) return unescaped(level, escapeChar);
    const reason = `In mqtt, ${level[at]} can only be ${level === "#" ? "the last" : "a whole"} level`;
    throw new ParseError(reason, "misplaced-wildcard", source, offsetOf(levels, first + i) + at);
  });
  return [patternOf(parts)];
}

/** The index of the first wildcard in a level that is not escaped, or -1. */
function wildcardIn(level: string, escapeChar: string | undefined): number {
  if (!level.includes("#") && !level.includes("+")) return -1;
  const [{ symbol, offset }] = splitPattern(level, ["#", "+"], escapeChar);
  return symbol ? offset : -1;
}
