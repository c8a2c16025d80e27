import type { Piece } from "../pattern/Pattern.js";
import { cutsPair, LiteralRun, leftmostByHand } from "./LiteralRun.js";
import type { Run } from "./placeRuns.js";

/** One character: of a kind, or for a builder one that passes a test. */
export type Wildcard = Exclude<Piece, string> | ((character: string) => boolean);

/** Literal texts and wildcards that follow one another. There is at least one. */
export class WildcardRun implements Run<string> {
  readonly #parts: (LiteralRun | Wildcard)[];
  /** In characters. */
  readonly #length: number;

  constructor(pieces: readonly (string | Wildcard)[], ignoreCase?: boolean) {
    this.#parts = pieces.map((piece) =>
      typeof piece === "string" ? new LiteralRun(piece, ignoreCase) : piece,
    );
    this.#length = pieces.flatMap((piece): unknown =>
      typeof piece === "string" ? [...piece] : piece,
    ).length;
  }

  atStart(text: string, from: number, to: number): number {
    let at = cutsPair(text, from) ? -1 : from;
    for (const part of this.#parts) {
      if (at < 0) break;
      if (part instanceof LiteralRun) at = part.atStart(text, at, to);
      else {
        const end = endOfCharacter(text, at);
        const fits =
          at < to &&
          (typeof part === "function"
            ? part(text.slice(at, end))
            : part.one === "any" || isDigit(text.charCodeAt(at)));
        at = fits ? end : -1;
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
    return leftmostByHand(this, text, from, to);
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
