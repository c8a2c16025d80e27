import { ParseError } from "@x/expression";
import { splitPattern } from "./splitPattern.js";

/** The literal texts around the stars of a pattern: `a*b*` gives `["a", "b", ""]`. */
export function parseLiterals(pattern: string, escapeChar?: string): string[] {
  if (pattern === "")
    throw new ParseError('The pattern is empty; "*" matches all', "empty-pattern", pattern, 0);
  return splitPattern(pattern, ["*"], escapeChar).map(({ text, symbol, offset }, i) => {
    if (i && symbol && !text)
      throw new ParseError('"**" is no wildcard; write "*"', "double-star", pattern, offset);
    return text;
  });
}
