import type { CharSet } from "./CharSet.js";

/** A parsed pattern, as plain data: runs of a fixed length, with a gap between neighbours. */
export interface Pattern<Run> {
  /** There is at least one. The first is anchored at the start and the last at the end. Any run may be empty. */
  readonly runs: readonly Run[];
  /** For each gap, the fewest items that it takes. If this is absent, every gap may be empty. */
  readonly gaps?: readonly number[] | undefined;
}

/** Literal text, or one character of a set. */
export type Piece = string | CharSet;

/** A pattern of characters. A run without sets is one string. Any other run starts with a string, which may be empty. */
export type TextPattern = Pattern<string | readonly Piece[]>;

/** Says whether the part of `text` from `begin` up to `end` matches. */
export type RangeMatcher = (text: string, begin: number, end: number) => boolean;

/** One segment of a pattern. */
export interface Segment extends TextPattern {
  /** Decides in place of the runs, which are then only an outline: they match at least what the matcher does. */
  readonly matcher?: RangeMatcher;
}

/** A pattern of segments, each of which is a pattern of characters. */
export type SegmentPattern<Own extends Segment = Segment> = Pattern<readonly Own[]>;

/** What a parser returns for one alternative. */
export type ParsedPattern = TextPattern | SegmentPattern;

/** The pieces of one run of characters. */
export function piecesOf(run: string | readonly Piece[]): readonly Piece[] {
  return typeof run === "string" ? [run] : run;
}

/** The only text that `pattern` matches, or `undefined` if it has a wildcard or a set. */
export function literalOf({ runs }: TextPattern): string | undefined {
  return runs.length === 1 && typeof runs[0] === "string" ? runs[0] : undefined;
}

/** Whether `pattern` is one gap and nothing else, like a lone `*`. */
export function isStar({ runs, matcher }: Segment): boolean {
  return !matcher && runs.length === 2 && runs[0] === "" && runs[1] === "";
}
