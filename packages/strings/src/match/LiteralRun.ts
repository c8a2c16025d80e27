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
  /** Quicker to read than the string. */
  readonly #units: number[] = [];
  #hasSurrogate = false;
  #tries = 0;
  #scanner: RegExp | undefined;

  constructor(literal: string, ignoreCase = false) {
    this.#literal = literal;
    this.#ignoreCase = ignoreCase;
    for (let i = 0; i < literal.length; i++) {
      this.#units[i] = literal.charCodeAt(i);
      this.#hasSurrogate ||= this.#units[i] >> 11 === 0xd800 >> 11;
    }
  }

  /** `start` is where the run is tried, if that is past `from`. */
  atStart(text: string, from: number, to: number, start = from): number {
    const units = this.#units;
    const end = start + units.length;
    if (start < from || end > to) return -1;
    // From the right, since names in one list tend to begin alike.
    for (let i = units.length; i--; ) {
      const unit = text.charCodeAt(start + i);
      if (unit !== units[i] && !(this.#ignoreCase && differInCase(unit, units, i))) return -1;
    }
    return this.#hasSurrogate && (cutsPair(text, start, from, to) || cutsPair(text, end, from, to))
      ? -1
      : end;
  }

  atEnd(text: string, from: number, to: number): number {
    const start = to - this.#units.length;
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
