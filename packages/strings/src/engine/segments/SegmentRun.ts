import { placeRuns, type Row, type Run } from "../match/placeRuns.js";
import type { RangeMatcher } from "../pattern/Pattern.js";
import type { Delimiter } from "./Delimiter.js";

/** What one segment must match: the row of a pattern, or a function. */
export type CompiledSegment = Row<string> | RangeMatcher;

/** A fixed number of segments, matched without splitting the text. Every index is a position of `Delimiter`. */
export class SegmentRun implements Run<string> {
  readonly #segments: readonly CompiledSegment[];
  readonly #delimiter: Delimiter;

  constructor(segments: readonly CompiledSegment[], delimiter: Delimiter) {
    this.#segments = segments;
    this.#delimiter = delimiter;
  }

  atStart(text: string, from: number, to: number): number {
    const segments = this.#segments;
    const delimiter = this.#delimiter;
    let at = from;
    for (let i = 0; i < segments.length; i++) {
      const segment = segments[i];
      if (at >= to) return -1;
      const isRow = typeof segment !== "function";
      // A segment's first run usually decides, so it is tried before the end is searched for.
      const headEnd = isRow ? segment[0].atStart(text, at, text.length) : at;
      if (headEnd < 0) return -1;
      const end = delimiter.find(text, at);
      if (
        isRow
          ? !(segment.length === 1 ? headEnd === end : placeRuns(segment, text, at, end))
          : !segment(text, at, end)
      )
        return -1;
      at = delimiter.after(text, end);
    }
    return at;
  }

  atEnd(text: string, from: number, to: number): number {
    const { length } = this.#segments;
    if (length === 0) return to;
    const start = this.#delimiter.back(text, from, to, length);
    return this.atStart(text, start, to) < 0 ? -1 : start;
  }

  leftmost(text: string, from: number, to: number): number {
    const delimiter = this.#delimiter;
    for (let at = from; ; at = delimiter.after(text, delimiter.find(text, at))) {
      const end = this.atStart(text, at, to);
      if (end >= 0 || at >= to) return end;
    }
  }
}
