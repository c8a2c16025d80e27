import { ParseError } from "@x/expression";
import { literalRow, patternOf, type Tokens } from "@x/strings/internal";
import type { TokenizedOptions } from "../syntax/options.js";
import { ANY, literal } from "../syntax/tokens.js";
import { dialect } from "./dialect.js";
import { splitTokens } from "./splitTokens.js";

/**
 * Reads NATS subjects: `*` is one token, and a last `>` one or more. Text with an empty token is no candidate.
 *
 * @example
 * ["time", "time.us.east"].filter(compile("time.>", nats)); // ["time.us.east"]
 */
export const nats: Readonly<TokenizedOptions> = /* @__PURE__ */ dialect({
  delimiter: ".",
  empty: "nowhere",
  symbols: [">", "*", "."],
  parse: parseSubject,
  rowOf: literalRow,
  admits: (text) => text !== "" && text[0] !== "." && !text.endsWith(".") && !text.includes(".."),
});

function parseSubject(source: string, escapeChar: string | undefined): Tokens {
  const tokens = splitTokens(source, ".", [], escapeChar);
  if (!source) throw new ParseError("The pattern is empty", "empty-pattern", source, 0);
  const parts = tokens.map(({ start, written, text }, i) => {
    if (!text) throw new ParseError("In nats, no token is empty", "empty-token", source, start);
    if (written !== ">") return written === "*" ? ANY : literal(text);
    if (i === tokens.length - 1) return 1;
    throw new ParseError("In nats, > can only be the last token", "misplaced-wildcard", source, start);
  });
  return patternOf(parts);
}
