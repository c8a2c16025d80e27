import { ParseError } from "@x/expression";
import type { Pattern } from "../pattern/Pattern.js";
import { splitPattern } from "../pattern/splitPattern.js";

/** Reads a pattern in which `*` is zero or more characters. */
export function parseStars(source: string, escapeChar?: string): Pattern<string> {
  if (source === "") throw new ParseError("The pattern is empty", "empty-pattern", source, 0);
  const runs = splitPattern(source, ["*"], escapeChar).map(({ text, symbol, offset }, i) => {
    if (i && symbol && !text) throw new ParseError("** is no wildcard; use *", "double-star", source, offset);
    return text;
  });
  return { runs };
}
