import type { Pattern, TextPattern } from "@x/strings/internal";

/** The segment that matches any one segment. */
export const ANY_SEGMENT: Pattern<string> = { runs: ["", ""] };

/** The segment that matches any one segment that is not empty. */
export const NAMED_SEGMENT: TextPattern = { runs: ["", ""], gaps: [1] };

/** The segment that matches only `text`. */
export function literal(text: string): Pattern<string> {
  return { runs: [text] };
}
