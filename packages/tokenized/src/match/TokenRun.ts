import { placeRuns, type RangeTest, type Row, type Run } from "@x/strings/internal";
import type { Delimiter } from "./Delimiter.js";

/** What one token must fit: a pattern's runs, or a test. */
export type Token = Row<string> | RangeTest;

/** Takes any one token. */
export const ANY_TOKEN: RangeTest = () => true;

/** A fixed number of tokens, matched without cutting the text. Every position is a place of `Delimiter`. */
export class TokenRun implements Run<string> {
  readonly #tokens: readonly Token[];
  readonly #delimiter: Delimiter;

  constructor(tokens: readonly Token[], delimiter: Delimiter) {
    this.#tokens = tokens;
    this.#delimiter = delimiter;
  }

  atStart(text: string, from: number, to: number): number {
    const delimiter = this.#delimiter;
    let at = from;
    for (const token of this.#tokens) {
      // A token's first text mostly decides, before its end is searched for.
      if (at >= to || (typeof token !== "function" && token[0].atStart(text, at, text.length) < 0)) return -1;
      const end = delimiter.find(text, at);
      if (!(typeof token === "function" ? token(text, at, end) : placeRuns(token, text, at, end))) return -1;
      at = delimiter.after(text, end);
    }
    return at;
  }

  atEnd(text: string, from: number, to: number): number {
    const delimiter = this.#delimiter;
    const { unit } = delimiter;
    let at = to;
    // Without overlaps, it is safe to count the tokens from the right.
    if (unit < 0 && this.#tokens.length) at = from;
    else {
      for (let count = this.#tokens.length; count-- && at > from; ) {
        at--;
        if (delimiter.dropsEmpty) while (at > from && text.charCodeAt(at - 1) === unit) at--;
        while (at > from && text.charCodeAt(at - 1) !== unit) at--;
      }
    }
    for (; this.atStart(text, at, to) < to; at = this.#next(text, at)) if (at >= to || unit >= 0) return -1;
    return at;
  }

  leftmost(text: string, from: number, to: number): number {
    for (let at = from; ; at = this.#next(text, at)) {
      const end = this.atStart(text, at, to);
      if (end >= 0 || at >= to) return end;
    }
  }

  #next(text: string, place: number): number {
    return this.#delimiter.after(text, this.#delimiter.find(text, place));
  }
}
