import type { Run } from "./placeRuns.js";

/**
 * Literal text.
 *
 * Invariant: the cases of a letter are equally long, so a fit is as long as the literal. No range that is
 * passed in cuts a character in two.
 */
export class LiteralRun implements Run<string> {
  readonly #literal: string;
  readonly #ignoreCase: boolean | undefined;
  /** Made when first needed, since most literals are decided without. */
  #scanner: RegExp | undefined;
  #checkers: RegExp[] | undefined;

  constructor(literal: string, ignoreCase?: boolean) {
    this.#literal = literal;
    this.#ignoreCase = ignoreCase;
  }

  /** `start` is where the run is tried, if that is past `from`. */
  atStart(text: string, from: number, to: number, start = from): number {
    const literal = this.#literal;
    const end = start + literal.length;
    if (start < from || end > to) return -1;
    for (let i = 0; i < literal.length; i++) {
      const unit = text.charCodeAt(start + i);
      const wanted = literal.charCodeAt(i);
      if (unit === wanted) continue;
      if (!this.#ignoreCase || !mayBeCases(unit, wanted)) return -1;
      if ((unit | wanted) <= 0x7f) continue;
      if (this.#fitsByRegExp(text, start)) break;
      return -1;
    }
    return cutsPair(text, start) || cutsPair(text, end) ? -1 : end;
  }

  atEnd(text: string, from: number, to: number): number {
    const start = to - this.#literal.length;
    return this.atStart(text, from, to, start) < 0 ? -1 : start;
  }

  leftmost(text: string, from: number, to: number): number {
    // Neither search takes an end. Engines slice without copying, and the slice stops them at `to`.
    const range = to < text.length ? text.slice(0, to) : text;
    for (let start = from; start <= to; start++) {
      if (this.#ignoreCase) {
        this.#scanner ??= regExpsOf(this.#literal, "giu")[0];
        this.#scanner.lastIndex = start;
        start = this.#scanner.exec(range)?.index ?? -1;
      } else start = range.indexOf(this.#literal, start);
      if (start < 0) break;
      const end = this.atStart(text, from, to, start);
      if (end >= 0) return end;
      // A RegExp that starts inside a character steps back.
      if (cutsPair(text, start + 1)) start++;
    }
    return -1;
  }

  #fitsByRegExp(text: string, start: number): boolean {
    let at = start;
    this.#checkers ??= regExpsOf(this.#literal, "yiu");
    for (const checker of this.#checkers) {
      checker.lastIndex = at;
      if (!checker.test(text)) return false;
      at = checker.lastIndex;
    }
    return true;
  }
}

/** Whether two different units are cases of one letter. Outside ASCII it only says that they may be. */
export function mayBeCases(a: number, b: number): boolean {
  const both = a | b;
  return both > 0x7f || ((a ^ b) === 0x20 && both >= 0x61 && both <= 0x7a);
}

/** Whether `at` lies between the halves of a character. */
export function cutsPair(text: string, at: number): boolean {
  return at > 0 && (text.codePointAt(at - 1) as number) > 0xffff;
}

/** One RegExp for each stretch of `literal`, since engines refuse a very long one. */
function regExpsOf(literal: string, flags: string): RegExp[] {
  const stretches = literal.match(/.{0,256}/gsu) as string[];
  return stretches.map((stretch) => new RegExp(stretch.replace(/[$(-+.?[-^{-}]/g, "\\$&"), flags));
}
