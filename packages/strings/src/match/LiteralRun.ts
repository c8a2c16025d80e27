import { foldCase } from "../pattern/foldCase.js";
import type { Run } from "./placeRuns.js";

/** Engines refuse very long RegExps. */
const MAX_SCANNER_LENGTH = 999;

/**
 * Literal text.
 *
 * Invariant: the cases of a letter are equally long, so text is compared unit by unit. That can cut a
 * character in two only if the literal holds a surrogate, and such a literal is always tried by hand.
 */
export class LiteralRun implements Run<string> {
  readonly #literal: string;
  readonly #ignoreCase: boolean | undefined;
  readonly #hasSurrogate: boolean;
  /** The quickest search where case is ignored. Most literals never need one. */
  #scanner: RegExp | undefined;

  constructor(literal: string, ignoreCase?: boolean) {
    this.#literal = literal;
    this.#ignoreCase = ignoreCase;
    this.#hasSurrogate = /[\ud800-\udfff]/.test(literal);
  }

  atStart(text: string, from: number, to: number): number {
    const literal = this.#literal;
    const end = from + literal.length;
    if (end > to) return -1;
    for (let i = 0; i < literal.length; i++) {
      if (text.charCodeAt(from + i) === literal.charCodeAt(i)) continue;
      if (!this.#ignoreCase) return -1;
      if (cutsPair(literal, i)) i--;
      const wanted = literal.codePointAt(i) as number;
      if (foldCase(text.codePointAt(from + i) as number) !== foldCase(wanted)) return -1;
      if (wanted > 0xffff) i++;
    }
    return this.#hasSurrogate && (cutsPair(text, from) || cutsPair(text, end)) ? -1 : end;
  }

  atEnd(text: string, from: number, to: number): number {
    const start = to - this.#literal.length;
    return start < from || this.atStart(text, start, to) < 0 ? -1 : start;
  }

  leftmost(text: string, from: number, to: number): number {
    const literal = this.#literal;
    if (this.#hasSurrogate || (this.#ignoreCase && literal.length > MAX_SCANNER_LENGTH)) {
      for (let start = from; start < to; start++)
        if (this.atStart(text, start, to) >= 0) return start + literal.length;
      return -1;
    }
    // Neither search takes an end. Engines slice without copying, and the slice stops them at `to`.
    const range = to < text.length ? text.slice(0, to) : text;
    if (!this.#ignoreCase) {
      const start = range.indexOf(literal, from);
      return start < 0 ? -1 : start + literal.length;
    }
    this.#scanner ??= new RegExp(literal.replace(/[$(-+.?[-^{-}]/g, "\\$&"), "giu");
    this.#scanner.lastIndex = from;
    return this.#scanner.test(range) ? this.#scanner.lastIndex : -1;
  }
}

/** Whether `at` lies between the halves of a character. No range that a run is given does. */
export function cutsPair(text: string, at: number): boolean {
  return at > 0 && (text.codePointAt(at - 1) as number) > 0xffff;
}

/** Whether `unit` cannot stand where a literal has `wanted`. It leaves surrogates to a closer look. */
export function differs(unit: number, wanted: number, ignoreCase: boolean | undefined): boolean {
  return unit !== wanted && (!ignoreCase || (unit < 0xd800 && foldCase(unit) !== foldCase(wanted)));
}
