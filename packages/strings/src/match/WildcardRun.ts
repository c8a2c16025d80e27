import { cutsPair, LiteralRun } from "./LiteralRun.js";
import type { Run } from "./placeRuns.js";

/** Judges `begin`…`end` of a text. */
export type RangeTest = (text: string, begin: number, end: number) => boolean;

/** Takes any range. */
export const ANYTHING: RangeTest = () => true;

/** Literal texts and wildcards that follow one another. A wildcard is a test of one character, and there is one at least. */
export class WildcardRun implements Run<string> {
  readonly #parts: (LiteralRun | RangeTest)[];
  /** In characters. */
  readonly #length: number;

  constructor(pieces: readonly (string | RangeTest)[], ignoreCase?: boolean) {
    this.#parts = pieces.map((piece) =>
      typeof piece === "string" ? new LiteralRun(piece, ignoreCase) : piece,
    );
    this.#length = pieces.flatMap((piece): unknown =>
      typeof piece === "string" ? [...piece] : piece,
    ).length;
  }

  atStart(text: string, from: number, to: number): number {
    let at = from;
    for (const part of this.#parts) {
      if (at < 0) break;
      if (typeof part !== "function") at = part.atStart(text, at, to);
      else {
        const end = endOfCharacter(text, at);
        at = at < to && part(text, at, end) ? end : -1;
      }
    }
    return at;
  }

  atEnd(text: string, from: number, to: number): number {
    let at = to;
    for (let left = this.#length; left; left--) at -= cutsPair(text, at - 1) ? 2 : 1;
    return at < from || this.atStart(text, at, to) < 0 ? -1 : at;
  }

  leftmost(text: string, from: number, to: number): number {
    let end = -1;
    for (let at = from; at < to && end < 0; at = endOfCharacter(text, at)) end = this.atStart(text, at, to);
    return end;
  }
}

/** Where the character at `at` ends. */
export function endOfCharacter(text: string, at: number): number {
  return at + (cutsPair(text, at + 1) ? 2 : 1);
}

/** Whether `code` is one of 0 to 9. */
export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}
