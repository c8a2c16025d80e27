import { ParseError } from "@x/expression";
import {
  ANY_CHARACTER,
  type ParserOptions,
  type Piece,
  patternOf,
  type SegmentPattern,
  type TextPattern,
  textOf,
} from "@x/strings/internal";
import { NAMED_SEGMENT } from "../syntax/segments.js";
import { spelled } from "../syntax/spelled.js";
import { globError, type Lexeme, OR_ESCAPE } from "./Lexeme.js";
import { lexGlob } from "./lexGlob.js";
import { parseBraces } from "./parseBraces.js";
import { parseGroups } from "./parseGroups.js";
import { expand } from "./Sequence.js";

/**
 * Parses a glob into one pattern for each alternative. As in a shell, braces are expanded first, as text.
 * `offersFixes` is off while a fix is being checked.
 */
export function parseGlob(source: string, options: ParserOptions, offersFixes = true): SegmentPattern[] {
  const withoutBraces = expand([parseBraces(lexGlob(source, options), source)], source);
  const alternatives = expand(
    withoutBraces.map((lexemes) => parseGroups(lexemes, source)),
    source,
  );
  const subject = alternatives.length > 1 ? "An alternative" : "The pattern";
  const fail = (reason: string, code: string, offset: number): never => {
    throw new ParseError(reason, code, source, offset);
  };

  const toSegment = (lexemes: Lexeme[]): TextPattern | number => {
    const [first] = lexemes;
    if (lexemes.length === 1 && first.symbol === "**") return 0;
    const parts: (Piece | number)[] = [];
    for (const { symbol, text, offset, pieces } of lexemes) {
      if (symbol === "**")
        fail(doubleStarReason(source, offset, lexemes, offersFixes && options), "double-star", offset);
      if (pieces instanceof ParseError) throw pieces;
      if (pieces) parts.push(...pieces);
      else if (symbol !== "*") parts.push(symbol === "?" ? ANY_CHARACTER : text);
      // Stars that meet across the edge of a group count as one.
      else if (parts.at(-1) !== 0) parts.push(0);
    }
    const segment = textOf(parts);
    if (segment.runs.length === 1 && (segment.runs[0] === "." || segment.runs[0] === "..")) {
      fail(
        `${subject} has a . or .. segment, which matches no path; write the resolved path`,
        "dot-token",
        first.offset,
      );
    }
    return parts.length === 1 && parts[0] === 0 ? NAMED_SEGMENT : segment;
  };

  return alternatives.map((lexemes) => {
    if (!lexemes.length) fail(`${subject} is empty`, "empty-pattern", 0);
    if (lexemes[0].symbol === "!") {
      throw globError(
        `A pattern cannot start with !; put an exclusion in a list, ${OR_ESCAPE}`,
        source,
        lexemes[0].offset,
      );
    }
    const segments: Lexeme[][] = [[]];
    lexemes.forEach((lexeme, i) => {
      if (lexeme.symbol !== "/") segments[segments.length - 1].push(lexeme);
      else if (lexemes[i - 1]?.symbol !== "/") segments.push([]);
      else
        fail(`${subject} has //, which matches no path; write one /`, "empty-token", lexemes[i - 1].offset);
    });
    const [first, second] = segments;
    const startsWithDot = first.length === 1 && first[0].text === "." && second?.length > 0;
    return patternOf(segments.slice(startsWithDot ? 1 : 0).map(toSegment));
  });
}

/** Some tools read `**.md` as "at any depth" and others as `*.md`, so the message offers both. */
function doubleStarReason(
  source: string,
  offset: number,
  segment: Lexeme[],
  options: ParserOptions | false,
): string {
  const spell = (replacement: string) => {
    const fix = source.slice(0, offset - 1) + replacement + source.slice(offset + 1);
    try {
      return options && source[offset - 1] === "*" && parseGlob(fix, options, false) && spelled(fix);
    } catch {
      return undefined;
    }
  };
  const deep =
    segment[0].offset === offset ? spell("**/*") : segment.at(-1)?.offset === offset && spell("*/**");
  const flat = deep && spell("*");
  return flat
    ? `** must be a whole segment; write ${deep} for any depth, or ${flat} for one folder`
    : "** must be a whole segment; give it its own segment for any depth, or write * for one folder";
}
