import { differs } from "../pattern/caseOf.js";
import { escapeRegExp } from "../pattern/escapeRegExp.js";
import type { Run } from "./placeRuns.js";

/** Engines refuse very long RegExps. */
const MAX_SCANNER_LENGTH = 999;

/**
 * Literal text.
 *
 * Invariant: the cases of a letter are equally long, so a fit is as long as the literal. No range that is
 * passed in ends inside a character, and no fit starts inside one.
 */
export class LiteralRun implements Run<string> {
  readonly #literal: string;
  readonly #ignoreCase: boolean | undefined;
  /** Only a literal that holds half a character can be found inside a whole one. */
  readonly #hasHalf: boolean;
  /** The quickest search where case is ignored. Most literals never need one. */
  #scanner: RegExp | undefined;

  constructor(literal: string, ignoreCase?: boolean) {
    this.#literal = literal;
    this.#ignoreCase = ignoreCase;
    this.#hasHalf = /\p{Cs}/u.test(literal);
  }

  atStart(text: string, from: number, to: number): number {
    const literal = this.#literal;
    const end = from + literal.length;
    if (end > to) return -1;
    for (let i = 0; i < literal.length; i++) {
      const wanted = literal.codePointAt(i) as number;
      if (differs(text.codePointAt(from + i) as number, wanted, this.#ignoreCase)) return -1;
      if (wanted > 0xffff) i++;
    }
    return this.#hasHalf && cutsPair(text, from) ? -1 : end;
  }

  atEnd(text: string, from: number, to: number): number {
    const start = to - this.#literal.length;
    return start < from || this.atStart(text, start, to) < 0 ? -1 : start;
  }

  leftmost(text: string, from: number, to: number): number {
    const literal = this.#literal;
    // Neither search takes an end. Engines slice without copying, and the slice stops them at `to`.
    const range = to < text.length ? text.slice(0, to) : text;
    if (!this.#ignoreCase && !this.#hasHalf) {
      const start = range.indexOf(literal, from);
      return start < 0 ? -1 : start + literal.length;
    }
    if (!this.#hasHalf && literal.length < MAX_SCANNER_LENGTH) {
      this.#scanner ??= new RegExp(escapeRegExp(literal), "giu");
      this.#scanner.lastIndex = from;
      return this.#scanner.test(range) ? this.#scanner.lastIndex : -1;
    }
    let end = -1;
    for (let at = from; at < to && end < 0; at++) end = this.atStart(text, at, to);
    return end;
  }
}

/** Whether `at` lies between the halves of a character. */
export function cutsPair(text: string, at: number): boolean {
  return (text.codePointAt(at - 1) as number) > 0xffff;
}
