import type { Run } from "./placeRuns.js";

/**
 * The fast path: exact text without lone surrogates, which can be compared unit by unit.
 * Names in one list tend to share their first and last few units, so each comparison works towards its anchor.
 */
export class LiteralRun implements Run<string> {
  readonly #literal: string;

  constructor(literal: string) {
    this.#literal = literal;
  }

  atStart(text: string, from: number, to: number): number {
    const literal = this.#literal;
    const end = from + literal.length;
    if (end > to) return -1;
    for (let i = literal.length; i--; ) if (text.charCodeAt(from + i) !== literal.charCodeAt(i)) return -1;
    return end;
  }

  atEnd(text: string, from: number, to: number): number {
    const literal = this.#literal;
    const start = to - literal.length;
    if (start < from) return -1;
    for (let i = 0; i < literal.length; i++)
      if (text.charCodeAt(start + i) !== literal.charCodeAt(i)) return -1;
    return start;
  }

  leftmost(text: string, from: number, to: number): number {
    // `indexOf` takes no end. Engines slice without copying, and the slice stops the search at `to`.
    const start = (to < text.length ? text.slice(0, to) : text).indexOf(this.#literal, from);
    return start < 0 ? -1 : start + this.#literal.length;
  }
}
