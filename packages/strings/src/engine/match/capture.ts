import type { TextPattern } from "../pattern/Pattern.js";
import { placeRuns, type Row } from "./placeRuns.js";
import { endOfCharacter } from "./SetRun.js";
import { textRow } from "./textRow.js";

/** A compiled pattern, and how to read the captures of its runs and gaps once they are placed. */
export interface CapturePlan {
  row: Row<string>;
  gaps: readonly number[] | undefined;
  /** Adds the captures of the run with this index, which starts at `start`. */
  ofRun(index: number, text: string, start: number, captures: string[]): void;
  /** The capture of a gap that spans `start` to `end`. */
  ofGap(text: string, start: number, end: number): string;
}

/** If the pattern matches `text` from `from` to `to`, adds its captures to `captures` and returns that array. */
export function capture(
  { row, gaps, ofRun, ofGap }: CapturePlan,
  text: string,
  from: number,
  to: number,
  captures: string[] = [],
): string[] | undefined {
  const ends: number[] = [];
  if (!placeRuns(row, text, from, to, ends)) return undefined;
  let at = row[0].atStart(text, from, to);
  ofRun(0, text, from, captures);
  for (let i = 1, place = 0; place < row.length - 1; i++) {
    // A gap's minimum has a place in the row, but belongs to the gap.
    place += gaps?.[i - 1] ? 2 : 1;
    const end = ends[place - 1] ?? to;
    const start = row[place].atEnd(text, at, end);
    captures.push(ofGap(text, at, start));
    ofRun(i, text, start, captures);
    at = end;
  }
  return captures;
}

/** In a pattern of characters, each gap and each one-character wildcard captures. */
export function textCapturePlan(pattern: TextPattern, ignoreCase: boolean | undefined): CapturePlan {
  return {
    row: textRow(pattern, ignoreCase),
    gaps: pattern.gaps,
    ofRun(index, text, start, captures) {
      const run = pattern.runs[index];
      if (typeof run === "string") return;
      let at = start;
      for (const piece of run) {
        // The cases of a letter are all equally long.
        const end = typeof piece === "string" ? at + piece.length : endOfCharacter(text, at);
        if (typeof piece !== "string" && piece.isWildcard) captures.push(text.slice(at, end));
        at = end;
      }
    },
    ofGap: (text, start, end) => text.slice(start, end),
  };
}
