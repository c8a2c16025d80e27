import { ParseError } from "@x/expression";
import { type Piece, patternOf, type Text, type Tokens, textOf, textRow } from "@x/strings/internal";
import type { TokenizedOptions } from "../syntax/options.js";
import { dialect } from "./dialect.js";
import { splitTokens, type WrittenToken } from "./splitTokens.js";

const ONE: Piece = { one: "any" };

/** What other glob tools read, and would silently match nothing here. */
const FOREIGN: Record<string, string> = {
  "{": "Braces are not read; write each pattern out",
  "[": "Classes are not read; write each pattern out",
  "(": "Extended globs are not read; write each pattern out",
  "!": "! is not read; write a list",
  "\\": "A backslash is not read; write /",
};

/**
 * Reads globs: `*` is any text within a token, `?` one character, and `**` zero or more tokens. Dot files are
 * not special. A path with `//`, `.` or `..` in it is no candidate, so write allow lists and not deny lists.
 *
 * @example
 * ["a.ts", "src/b.ts", "src/../c.ts"].filter(compile("src/**", globstar)); // ["src/b.ts"]
 */
export const globstar: Readonly<TokenizedOptions> = /* @__PURE__ */ dialect({
  delimiter: "/",
  empty: "ends",
  reserved: [".", ".."],
  symbols: ["**", "*", "?", "/"],
  specials: ["{", "[", "\\"],
  parse: parseGlob,
  rowOf: textRow,
  trim,
  admits,
});

/** One leading `./` is dropped, before a token that is not empty. */
function trim(text: string): string {
  return text[0] === "." && /^.\/[^/]/.test(text) ? text.slice(2) : text;
}

function admits(text: string): boolean {
  const path = trim(text);
  // Most paths show at a glance that they hold neither a doubled slash nor a token that starts with a dot.
  return (
    path !== "" && ((path[0] !== "." && !/\/[/.]/.test(path)) || !/\/\/|(?:^|\/)\.\.?(?:\/|$)/.test(path))
  );
}

function parseGlob(source: string, escapeChar: string | undefined): Tokens {
  const symbols = ["*", "?", "{", "[", "(", "\\"].filter((symbol) => symbol !== escapeChar);
  const tokens = splitTokens(source, "/", symbols, escapeChar).slice(trim(source) === source ? 0 : 1);
  const fail = (reason: string, code: string, offset: number) => {
    throw new ParseError(reason, code, source, offset);
  };
  const foreign = (symbol: string, offset: number) =>
    fail(`${FOREIGN[symbol]}, or set escape and escape it`, "unsupported-glob", offset);
  if (!source) fail("The pattern is empty", "empty-pattern", 0);
  if (source[0] === "!" && escapeChar !== "!") foreign(source[1] === "(" ? "(" : "!", 0);

  const toToken = ({ start: at, written, text, parts }: WrittenToken, i: number): Text | number => {
    if (written === "**") return 0;
    if (!parts.length && (text === "." || text === ".."))
      fail("No path with . or .. matches; write it resolved", "dot-token", at);
    if (!written && i && i < tokens.length - 1)
      fail("No path with // matches; write one /", "empty-token", at - 1);
    const pieces = parts.flatMap(({ text: before, symbol, offset }): (Piece | number)[] => {
      const previous = source[offset - 1];
      const isEscaped = before && escapeChar && source.endsWith(escapeChar, offset - 1);
      if (symbol === "(") {
        if ("?*+@!".includes(previous) && !isEscaped) foreign(symbol, offset - 1);
        return [before + symbol];
      }
      if (symbol === "?") return [before, ONE];
      if (symbol !== "*") return foreign(symbol as string, offset);
      if (!before && previous === "*")
        fail("** must be a whole token; within one, write *", "double-star", offset);
      return [before, written === "*" ? 1 : 0];
    });
    return textOf([...pieces, text]);
  };
  return patternOf(tokens.map(toToken));
}
