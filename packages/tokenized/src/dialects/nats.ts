import { ParseError } from "@x/expression";
import { patternOf, type SegmentPattern, splitPattern } from "@x/strings/internal";
import type { TokenizedOptions } from "../syntax/options.js";
import { ANY_SEGMENT } from "../syntax/segments.js";
import { dialect } from "./dialect.js";
import type { ParserOptions } from "./dialectLanguage.js";
import { offsetOf, splitSegments, unescaped } from "./splitSegments.js";

/**
 * Reads NATS subjects: `*` is one segment, and a final `>` is one or more. A subject with a segment that is empty, `*` or `>`
 * is invalid and matches nothing.
 *
 * @example
 * ["time", "time.us.east"].filter(compile("time.>", nats)); // ["time.us.east"]
 */
export const nats: Readonly<TokenizedOptions> = /* @__PURE__ */ dialect({
  symbols: [">", "*", "."],
  segmentation: { delimiter: ".", emptySegments: [], needsSegment: true, reserved: ["*", ">"] },
  parse: parseSubject,
});

function parseSubject(source: string, options: ParserOptions): SegmentPattern[] {
  const segments = splitSegments(source, ".", options.escape);
  if (!source) throw new ParseError("The pattern is empty", "empty-pattern", source, 0);
  const spaces = [...new Set(source.match(/\s/g))].filter((each) => each !== options.escape);
  const space = spaces.length ? splitPattern(source, spaces, options.escape)[0] : undefined;
  if (space?.symbol)
    throw new ParseError(
      "In nats, a subject has no white space; leave out any queue group",
      "white-space",
      source,
      space.offset,
    );

  const parts = segments.map((written, i) => {
    if (!written)
      throw new ParseError(
        "In nats, a segment cannot be empty",
        "empty-token",
        source,
        offsetOf(segments, i),
      );
    if (written !== ">") return written === "*" ? ANY_SEGMENT : unescaped(written, options.escape);
    if (i === segments.length - 1) return 1;
    throw new ParseError(
      "In nats, > can only be the last segment",
      "misplaced-wildcard",
      source,
      offsetOf(segments, i),
    );
  });
  return [patternOf(parts)];
}
