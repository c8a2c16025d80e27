import { placeRuns, type RangeTest, type Row, type Run } from "@x/strings/internal";
import type { Delimiter } from "./Delimiter.js";

/** What one token must fit: a pattern's runs, or a test. */
export type Token = Row<string> | RangeTest;

/** A fixed number of tokens, matched without cutting the text. Every position is a place of `Delimiter`. */
export class TokenRun implements Run<string> {
  readonly #tokens: readonly Token[];
  readonly #delimiter: Delimiter;

  constructor(tokens: readonly Token[], delimiter: Delimiter) {
    this.#tokens = tokens;
    this.#delimiter = delimiter;
  }

  atStart(text: string, from: number, to: number): number {
    const tokens = this.#tokens;
    const delimiter = this.#delimiter;
    let at = from;
    for (let i = 0; i < tokens.length; i++) {
      const token = tokens[i];
      if (at >= to) return -1;
      const isRow = typeof token !== "function";
      // A token's first text mostly decides, before its end is searched for.
      const headEnd = isRow ? token[0].atStart(text, at, text.length) : at;
      if (headEnd < 0) return -1;
      const end = delimiter.find(text, at);
      if (
        isRow
          ? !(token.length === 1 ? headEnd === end : placeRuns(token, text, at, end))
          : !token(text, at, end)
      )
        return -1;
      at = delimiter.after(text, end);
    }
    return at;
  }

  atEnd(text: string, from: number, to: number): number {
    const delimiter = this.#delimiter;
    let at = this.#tokens.length ? from : to;
    for (; this.atStart(text, at, to) < to; at = delimiter.after(text, delimiter.find(text, at))) {
      if (at >= to) return -1;
    }
    return at;
  }

  leftmost(text: string, from: number, to: number): number {
    const delimiter = this.#delimiter;
    for (let at = from; ; at = delimiter.after(text, delimiter.find(text, at))) {
      const end = this.atStart(text, at, to);
      if (end >= 0 || at >= to) return end;
    }
  }
}
