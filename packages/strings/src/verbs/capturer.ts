import { placeRuns, type Row } from "../match/placeRuns.js";
import { endOfCharacter } from "../match/WildcardRun.js";
import type { Language } from "../pattern/Language.js";
import type { Text } from "../pattern/Pattern.js";

/** Gives the text under each wildcard, or `undefined` if the candidate does not fit. */
export type Capturer = (candidate: unknown) => string[] | undefined;

/** What a run that stands at `start` captures, and a gap from `start` to `end`. */
export interface Captures {
  gaps: readonly number[] | undefined;
  ofRun(index: number, text: string, start: number, captures: string[]): void;
  ofGap(text: string, start: number, end: number): string;
}

/** The one capturer: adds to `captures` what `row` takes of `from`…`to`, if it fits there. */
export function capture(
  row: Row<string>,
  { gaps, ofRun, ofGap }: Captures,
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

/** In a pattern of characters, each gap and each wildcard of one character captures. */
export function textCaptures({ runs, gaps }: Text): Captures {
  return {
    gaps,
    ofRun(index, text, start, captures) {
      const run = runs[index];
      if (typeof run === "string") return;
      let at = start;
      for (const piece of run) {
        // The cases of a letter are all equally long.
        const end = typeof piece === "string" ? at + piece.length : endOfCharacter(text, at);
        if (typeof piece !== "string") captures.push(text.slice(at, end));
        at = end;
      }
    },
    ofGap: (text, start, end) => text.slice(start, end),
  };
}

/** `compileCapture`, in a language of characters whose rows `rowOf` makes. */
export function textCapturer<Parsed extends Text>(
  source: string,
  language: Language<Parsed>,
  rowOf: (pattern: Parsed, ignoreCase: boolean | undefined) => Row<string>,
): Capturer {
  const pattern = language.parse(source);
  const fits = language.test(pattern);
  const row = rowOf(pattern, language.ignoreCase);
  const captures = textCaptures(pattern);
  // Most candidates fail, and the test sees that sooner.
  return (text) =>
    fits(text) ? capture(row, captures, text as string, 0, (text as string).length) : undefined;
}
