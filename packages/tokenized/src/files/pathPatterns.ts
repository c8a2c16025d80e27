import { patternOf, type Segment, type SegmentPattern } from "@x/strings/internal";
import { itemsOf, type Lexeme, segmentsOf } from "../glob/Lexeme.js";
import { outlineOf } from "../glob/outlineOf.js";
import { expand, type Sequence } from "../glob/Sequence.js";

/** A `/` between two segments. */
export const SLASH: Lexeme = { symbol: "/", text: "/", offset: 0 };
/** Any text within a segment. */
export const STAR: Lexeme = { symbol: "*", text: "*", offset: 0 };
/** Zero or more segments. It must stand between slashes, or at an end. */
export const GAP: Lexeme = { symbol: "**", text: "**", offset: 0 };

/** Any text at all, slashes included. At an end of a segment, that needs no second alternative. */
export function anyText(startsSegment: boolean, endsSegment: boolean): Sequence {
  if (endsSegment) return [STAR, SLASH, GAP];
  return startsSegment ? [GAP, SLASH, STAR] : [[[STAR], [STAR, SLASH, GAP, SLASH, STAR]]];
}

/** Nothing, or any text that ends in a slash. */
export function anyFolders(startsSegment: boolean): Sequence {
  return startsSegment ? [GAP, SLASH] : [[[], [STAR, SLASH, GAP, SLASH]]];
}

/** Whether whatever follows `sequence` surely starts a segment. */
export function isAtSegmentStart(sequence: Sequence): boolean {
  return !sequence.length || sequence.at(-1) === SLASH;
}

/** The patterns for `sequence`, which was read from `source`. An alternative with an empty segment matches no file. */
export function pathPatterns(sequence: Sequence, source: string): SegmentPattern[] {
  const toSegment = (lexemes: Lexeme[]): Segment | 0 =>
    lexemes[0] === GAP ? 0 : outlineOf(lexemes.flatMap(itemsOf));
  return expand([sequence], source)
    .map(segmentsOf)
    .filter((segments) => segments.every((lexemes) => lexemes.length))
    .map((segments) => patternOf(segments.map(toSegment)));
}
