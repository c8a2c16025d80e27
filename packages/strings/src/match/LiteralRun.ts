import { differInCase } from "./foldCase.js";
import type { Run } from "./placeRuns.js";

/** A RegExp is the quickest scanner when case is ignored, but building it costs as much as this many tries. */
const TRIES_BY_HAND = 999;
/** Engines refuse very long RegExps. */
const MAX_SCANNER_LENGTH = 256;

/**
 * Literal text.
 *
 * Invariant: the cases of a letter are equally long, so text is compared unit by unit. That can cut a
 * character in two only if the literal holds a surrogate, and such a literal is always tried by hand.
 */
export class LiteralRun implements Run<string> {
  readonly #literal: string;
  readonly #ignoreCase: boolean;
  readonly #hasSurrogate: boolean;
  #tries = 0;
  #scanner: RegExp | undefined;

  constructor(literal: string, ignoreCase = false) {
    this.#literal = literal;
    this.#ignoreCase = ignoreCase;
    this.#hasSurrogate = /[\ud800-\udfff]/.test(literal);
  }

  /** `start` is where the run is tried, if that is past `from`. */
  atStart(text: string, from: number, to: number, start = from): number {
    const literal = this.#literal;
    const end = start + literal.length;
    if (start < from || end > to) return -1;
    // Names in one list tend to begin alike and to end alike, so the comparison works towards its anchor.
    for (let left = literal.length; left; left--) {
      const i = start > from ? literal.length - left : left - 1;
      const unit = text.charCodeAt(start + i);
      const wanted = literal.charCodeAt(i);
      if (unit !== wanted && !(this.#ignoreCase && differInCase(unit, wanted, literal, i))) return -1;
    }
    return this.#hasSurrogate && (cutsPair(text, start, from, to) || cutsPair(text, end, from, to))
      ? -1
      : end;
  }

  atEnd(text: string, from: number, to: number): number {
    const start = to - this.#literal.length;
    return this.atStart(text, from, to, start) < 0 ? -1 : start;
  }

  leftmost(text: string, from: number, to: number): number {
    const literal = this.#literal;
    const scanner = this.#scanner;
    // Neither search takes an end. Engines slice without copying, and the slice stops them at `to`.
    const range = to < text.length ? text.slice(0, to) : text;
    if (scanner) {
      scanner.lastIndex = from;
      return scanner.test(range) ? scanner.lastIndex : -1;
    }
    if (!this.#ignoreCase && !this.#hasSurrogate) {
      const start = range.indexOf(literal, from);
      return start < 0 ? -1 : start + literal.length;
    }
    for (let start = from; start <= to; start++) {
      const end = this.atStart(text, from, to, start);
      if (end >= 0) return end;
      if (++this.#tries === TRIES_BY_HAND && !this.#hasSurrogate && literal.length < MAX_SCANNER_LENGTH) {
        this.#scanner = new RegExp(literal.replace(/[$(-+.?[-^{-}]/g, "\\$&"), "giu");
      }
    }
    return -1;
  }
}

/** Whether `at` lies between the halves of a character, both of which are in `from`…`to`. */
export function cutsPair(text: string, at: number, from: number, to: number): boolean {
  return at > from && at < to && (text.codePointAt(at - 1) as number) > 0xffff;
}
