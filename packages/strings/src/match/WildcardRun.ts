import { cutsPair, LiteralRun } from "./LiteralRun.js";
import type { Run } from "./placeRuns.js";

/** Stands for one character, and says whether it takes the one at `start`…`end`. */
export type Wildcard = (text: string, start: number, end: number) => boolean;

/** Takes any one character. */
export const ANY_CHARACTER: Wildcard = () => true;

/** Literal texts and wildcards that follow one another. */
export class WildcardRun implements Run<string> {
  readonly pieces: readonly (string | Wildcard)[];
  readonly #parts: (LiteralRun | Wildcard)[];

  constructor(pieces: readonly (string | Wildcard)[], ignoreCase?: boolean) {
    this.pieces = pieces;
    this.#parts = pieces.map((piece) =>
      typeof piece === "string" ? new LiteralRun(piece, ignoreCase) : piece,
    );
  }

  atStart(text: string, from: number, to: number): number {
    let at = from;
    for (const part of this.#parts) {
      if (typeof part !== "function") at = part.atStart(text, at, to);
      else {
        const end = endOfCharacter(text, at, to);
        at = end <= to && part(text, at, end) ? end : -1;
      }
      if (at < 0) break;
    }
    return at;
  }

  atEnd(text: string, from: number, to: number): number {
    let at = to;
    for (let i = this.#parts.length; i-- && at >= 0; ) {
      const part = this.#parts[i];
      if (typeof part !== "function") at = part.atEnd(text, from, at);
      else {
        const start = at - (cutsPair(text, at - 1, from, at) ? 2 : 1);
        at = start >= from && part(text, start, at) ? start : -1;
      }
    }
    return at;
  }

  leftmost(text: string, from: number, to: number): number {
    const first = this.#parts[0];
    for (let at = from; at < to; at = endOfCharacter(text, at, to)) {
      if (typeof first !== "function") {
        at = first.leftmost(text, at, to) - (this.pieces[0] as string).length;
        if (at < 0) break;
      }
      const end = this.atStart(text, at, to);
      if (end >= 0) return end;
    }
    return -1;
  }
}

/** The run that, set between two gaps, makes them one gap of at least one character. */
export const FILLER: WildcardRun = /* @__PURE__ */ new WildcardRun([ANY_CHARACTER]);

/** Where the character at `at` ends, if the text counts as ending at `to`. */
export function endOfCharacter(text: string, at: number, to: number): number {
  return at + (cutsPair(text, at + 1, at, to) ? 2 : 1);
}
