import { ParseError } from "@x/expression";
import type { Pattern } from "../engine/pattern/Pattern.js";
import { splitPattern } from "../engine/pattern/splitPattern.js";

/** Parses a pattern in which `*` is zero or more characters. */
export function parseStars(source: string, escapeChar?: string): Pattern<string> {
  if (source === "") throw new ParseError("The pattern is empty", "empty-pattern", source, 0);
  const runs = splitPattern(source, ["*"], escapeChar).map(({ text, symbol, offset }, i) => {
    if (!i || !symbol || text) return text;
    if (/\*\*\/|\/\*\*/.test(source)) {
      const reason =
        "** is not a wildcard, and * crosses folders; for globs, use compileGlob of @x/tokenized";
      throw new ParseError(reason, "double-star", source, offset);
    }
    // After an escape, the first of two stars may be literal.
    const fix = escapeChar && source.includes(escapeChar) ? undefined : source.replace(/\*+/g, "*");
    throw new ParseError("** is not a wildcard; use *", "double-star", source, offset, fix);
  });
  return { runs };
}
