import type { RangeMatcher } from "../pattern/Pattern.js";
import { cutsPair, LiteralRun } from "./LiteralRun.js";
import type { Run } from "./placeRuns.js";

/** Matches any range. */
export const ANY_RANGE: RangeMatcher = () => true;

/** A run of literal texts and sets. Each set is given as a matcher for one character, and there is at least one. */
export class SetRun implements Run<string> {
  readonly #pieces: (LiteralRun | RangeMatcher)[];
  /** In characters. */
  readonly #length: number;

  constructor(pieces: readonly (string | RangeMatcher)[], ignoreCase?: boolean) {
    this.#pieces = pieces
      .filter(Boolean)
      .map((piece) => (typeof piece === "string" ? new LiteralRun(piece, ignoreCase) : piece));
    this.#length = pieces.flatMap((piece): unknown =>
      typeof piece === "string" ? [...piece] : piece,
    ).length;
  }

  atStart(text: string, from: number, to: number): number {
    let at = from;
    for (const piece of this.#pieces) {
      if (at < 0) break;
      if (typeof piece !== "function") at = piece.atStart(text, at, to);
      else {
        const end = endOfCharacter(text, at);
        at = at < to && piece(text, at, end) ? end : -1;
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

/** Where the character that starts at `at` ends. */
export function endOfCharacter(text: string, at: number): number {
  return at + (cutsPair(text, at + 1) ? 2 : 1);
}
