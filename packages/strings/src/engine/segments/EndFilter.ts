import { contains } from "../pattern/CharSet.js";
import type { Piece } from "../pattern/Pattern.js";

/** A set of alternatives is the bits of one number. */
export const MAX_ALTERNATIVES = 32;

/** How many characters are read at most. Paths differ early at the start, and file extensions can be long. */
const MAX_DEPTH = { forwards: 3, backwards: 12 };
const ASCII = 128;
const ASCII_CODES = /* @__PURE__ */ Array.from({ length: ASCII }, (_, code) => code);

/**
 * A prefilter that reads one end of a text for several alternatives at once.
 *
 * Invariant: it rules out only alternatives that cannot match. It knows only ASCII, and stops at any other character.
 */
export class EndFilter {
  /** For each distance from the end and each ASCII code, the alternatives that allow this character there. */
  readonly #allowed: Int32Array;
  readonly #depth: number;
  readonly #isBackwards: boolean;

  /** `ends` has the pieces that each alternative starts with, or ends with if `isBackwards` is set. */
  constructor(ends: readonly (readonly Piece[])[], isBackwards: boolean, ignoreCase: boolean | undefined) {
    this.#isBackwards = isBackwards;
    const characters = ends.map((pieces) => {
      const all = pieces.flatMap((piece): Piece[] => (typeof piece === "string" ? [...piece] : [piece]));
      return isBackwards ? all.reverse() : all;
    });
    this.#depth = Math.min(
      isBackwards ? MAX_DEPTH.backwards : MAX_DEPTH.forwards,
      Math.max(...characters.map((each) => each.length)),
    );
    this.#allowed = new Int32Array(this.#depth * ASCII);
    characters.forEach((pieces, i) => {
      for (let depth = 0; depth < this.#depth; depth++) {
        for (const code of codesOf(pieces[depth], ignoreCase)) this.#allowed[depth * ASCII + code] |= 1 << i;
      }
    });
  }

  /** Those of `alternatives` that this end of `text` leaves possible. */
  narrow(alternatives: number, text: string): number {
    const depth = Math.min(this.#depth, text.length);
    let left = alternatives;
    for (let i = 0; i < depth && left !== 0; i++) {
      const code = text.charCodeAt(this.#isBackwards === true ? text.length - 1 - i : i);
      if (code >= ASCII) break;
      left &= this.#allowed[i * ASCII + code];
    }
    return left;
  }
}

/** The ASCII codes that one character of a pattern may match. Past the known pieces, that is all of them. */
function codesOf(piece: Piece | undefined, ignoreCase: boolean | undefined): number[] {
  if (typeof piece === "string" && piece.charCodeAt(0) < ASCII) {
    return Array.from(ignoreCase ? piece.toLowerCase() + piece.toUpperCase() : piece, (each) =>
      each.charCodeAt(0),
    );
  }
  return typeof piece === "object" ? ASCII_CODES.filter((code) => contains(piece, code)) : ASCII_CODES;
}
