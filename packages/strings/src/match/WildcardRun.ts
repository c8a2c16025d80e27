import { cutsPair, LiteralRun } from "./LiteralRun.js";
import type { Run } from "./placeRuns.js";

/** Stands for one character, and says whether it takes the one at `start`…`end`. */
export type Wildcard = (text: string, start: number, end: number) => boolean;

/** Literal texts and wildcards that follow one another. There is at least one. */
export class WildcardRun implements Run<string> {
  readonly #parts: (LiteralRun | Wildcard)[];
  readonly #leadLength: number;

  constructor(pieces: readonly (string | Wildcard)[], ignoreCase?: boolean) {
    this.#parts = pieces.map((piece) =>
      typeof piece === "string" ? new LiteralRun(piece, ignoreCase) : piece,
    );
    this.#leadLength = typeof pieces[0] === "string" ? pieces[0].length : 0;
  }

  atStart(text: string, from: number, to: number): number {
    let at = from;
    for (const part of this.#parts) {
      if (typeof part !== "function") at = part.atStart(text, at, to);
      else {
        const end = endOfCharacter(text, at);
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
        const start = at - (cutsPair(text, at - 1) ? 2 : 1);
        at = start >= from && part(text, start, at) ? start : -1;
      }
    }
    return at;
  }

  leftmost(text: string, from: number, to: number): number {
    const first = this.#parts[0];
    for (let at = from; at < to; at = endOfCharacter(text, at)) {
      if (typeof first !== "function") at = first.leftmost(text, at, to) - this.#leadLength;
      if (at < 0) break;
      const end = this.atStart(text, at, to);
      if (end >= 0) return end;
    }
    return -1;
  }
}

/** Where the character at `at` ends. */
export function endOfCharacter(text: string, at: number): number {
  return at + (at < text.length && cutsPair(text, at + 1) ? 2 : 1);
}
