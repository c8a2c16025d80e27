import { placeRuns, type RangeTest, type Row, type Run, textRun } from "@x/strings/internal";

/** What one token must fit: a pattern's runs, or a test. */
export type Token = Row<string> | RangeTest;

/** Takes any one token. */
export const ANY_TOKEN: Token = () => true;

/** The token for the literal texts around its stars. */
export function tokenOf(literals: string[], ignoreCase?: boolean): Token {
  return literals.join("") ? literals.map((literal) => textRun(literal, ignoreCase)) : ANY_TOKEN;
}

/**
 * A fixed number of tokens, matched in place.
 *
 * Invariant: every position that comes in or goes out is one that cutting the text from the left passes
 * through. So a delimiter that overlaps itself, as `::` does in `a:::b`, is always found in the same
 * place, and the search for one never runs past `to`.
 */
export class TokenRun implements Run<string> {
  readonly #tokens: readonly Token[];
  readonly #delimiter: string;

  constructor(tokens: readonly Token[], delimiter: string) {
    this.#tokens = [...tokens];
    this.#delimiter = delimiter;
  }

  atStart(text: string, from: number, to: number): number {
    const delimiter = this.#delimiter;
    let at = skipDelimiters(text, from, delimiter);
    for (const token of this.#tokens) {
      if (at >= to) return -1;
      const end = tokenEnd(text, at, delimiter);
      if (!(typeof token === "function" ? token(text, at, end) : placeRuns(token, text, at, end))) return -1;
      at = skipDelimiters(text, end, delimiter);
    }
    return Math.min(at, to);
  }

  atEnd(text: string, from: number, to: number): number {
    const delimiter = this.#delimiter;
    let at = from;
    // A delimiter of one unit cannot overlap itself, so it is safe to count the tokens from the right.
    if (delimiter.length === 1) {
      const unit = delimiter.charCodeAt(0);
      at = to;
      for (let count = this.#tokens.length; count--; ) {
        while (at > from && text.charCodeAt(at - 1) === unit) at--;
        while (at > from && text.charCodeAt(at - 1) !== unit) at--;
      }
    }
    for (; this.atStart(text, at, to) < to; at = nextToken(text, at, delimiter)) if (at >= to) return -1;
    return at;
  }

  leftmost(text: string, from: number, to: number): number {
    for (let at = from; ; at = nextToken(text, at, this.#delimiter)) {
      const end = this.atStart(text, at, to);
      if (end >= 0 || at >= to) return end;
    }
  }
}

function skipDelimiters(text: string, from: number, delimiter: string): number {
  let at = from;
  while (at < text.length && text.charCodeAt(at) === delimiter.charCodeAt(0)) {
    if (delimiter.length > 1 && !text.startsWith(delimiter, at)) break;
    at += delimiter.length;
  }
  return at;
}

function tokenEnd(text: string, at: number, delimiter: string): number {
  const end = text.indexOf(delimiter, at);
  return end < 0 ? text.length : end;
}

function nextToken(text: string, at: number, delimiter: string): number {
  return skipDelimiters(text, tokenEnd(text, at, delimiter), delimiter);
}
