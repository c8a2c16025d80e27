import { ParseError } from "@x/expression";
import { depthAround } from "@x/expression/internal";
import type { Strings } from "@x/strings";
import {
  ANYTHING,
  literalRow,
  parseStars,
  patternOf,
  placeRuns,
  type RangeTest,
  rowOf,
  stringsOf,
} from "@x/strings/internal";
import { Delimiter } from "../match/Delimiter.js";
import { type Token, TokenRun } from "../match/TokenRun.js";
import type { PlainOptions } from "../syntax/plainLanguage.js";

/** What a `TokenizedStrings.Builder` takes: a pattern or a rule for one token, or a gap of at least so many. */
export type Part = string | Strings | number;

/** Deeper rules are described at once, and asked before the matcher starts. That leaves room on the stack for the limit of depth. */
const MAX_DEPTH_IN_MATCHER = 64;

/** The `Strings` for these parts, in order. */
export function builtStrings(parts: readonly Part[], options: PlainOptions): Strings {
  const delimiter = new Delimiter(options.delimiter);
  const depth = depthAround(parts.filter((part) => typeof part === "object"));
  const early: { rule: { evaluate: RangeTest }; passed: Set<string> }[] = [];

  const toToken = (part: Part): Token | number => {
    if (typeof part !== "object") return typeof part === "string" ? parseToken(part, options) : part;
    if (depth <= MAX_DEPTH_IN_MATCHER) return (text, begin, end) => part.isSatisfiedBy(text, begin, end);
    const passed = new Set<string>();
    early.push({ rule: part as object as { evaluate: RangeTest }, passed });
    return (text, begin, end) => passed.has(text.slice(begin, end));
  };
  const runOf = (tokens: Token[]) => new TokenRun(tokens, delimiter);
  const row = rowOf(patternOf<Token>(parts.map(toToken)), runOf, runOf([ANYTHING]));
  const fits = (text: string) => placeRuns(row, text, delimiter.skip(text, 0), text.length + 1);

  // It recurses, so it uses no callback and calls `evaluate` itself, which needs little stack.
  const evaluate = (whole: string, begin: number, end: number) => {
    const text = whole.slice(begin, end);
    for (let i = 0; i < early.length; i++) {
      early[i].passed.clear();
      for (const token of text.split(delimiter.text)) {
        if (token && early[i].rule.evaluate(token, 0, token.length)) early[i].passed.add(token);
      }
    }
    return fits(text);
  };
  const describe = () => parts.map(describePart).join(delimiter.text);
  const description = early.length ? describe() : "";
  return stringsOf(evaluate, () => description || describe(), depth);
}

function describePart(part: Part): string {
  if (typeof part === "number") return `<${part} or more tokens>`;
  return typeof part === "string" ? part : `[${part}]`;
}

function parseToken(source: string, { delimiter, escape: escapeChar, ignoreCase }: PlainOptions): Token {
  const pattern = parseStars(source, escapeChar);
  if (pattern.runs.some((literal) => literal.includes(delimiter))) {
    const offset = Math.max(source.indexOf(delimiter), 0);
    throw new ParseError("No token can hold the delimiter", "delimiter-in-token", source, offset);
  }
  return literalRow(pattern, ignoreCase);
}
