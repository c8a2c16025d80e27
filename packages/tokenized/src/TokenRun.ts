import { placeRuns, type RangeTest, type Row, type Run, textRun } from "@x/strings/internal";
import { Delimiter } from "./Delimiter.js";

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
  readonly #delimiter: Delimiter;
  /** The units of the first `#leadCount` tokens, each with its delimiter. */
  readonly #lead: number[];
  readonly #leadCount: number;

  /** `lead` are the texts of the first tokens, as far as those must be exactly so. */
  constructor(tokens: readonly Token[], delimiter: string, lead: string[] = []) {
    this.#tokens = tokens;
    this.#delimiter = new Delimiter(delimiter);
    this.#leadCount = delimiter.length > 1 ? 0 : lead.length;
    const text = this.#leadCount ? lead.join(delimiter) + delimiter : "";
    this.#lead = text.split("").map((unit) => unit.charCodeAt(0));
  }

  atStart(text: string, from: number, to: number): number {
    const tokens = this.#tokens;
    const delimiter = this.#delimiter;
    const lead = this.#lead;
    let at = from;
    while (at < to && at - from < lead.length && text.charCodeAt(at) === lead[at - from]) at++;
    const hasLead = at - from === lead.length;
    // Only a spare delimiter, or the end, can excuse a difference. Then each token is looked at.
    if (!hasLead && at < to && text.charCodeAt(at) !== delimiter.unit) return -1;

    at = delimiter.skip(text, hasLead ? at : from);
    for (let i = hasLead ? this.#leadCount : 0; i < tokens.length; i++) {
      const token = tokens[i];
      // A token's first text mostly decides, before its end is searched for.
      if (at >= to || (typeof token !== "function" && token[0].atStart(text, at, to) < 0)) return -1;
      const end = delimiter.find(text, at);
      if (!(typeof token === "function" ? token(text, at, end) : placeRuns(token, text, at, end))) return -1;
      at = delimiter.skip(text, end);
    }
    return Math.min(at, to);
  }

  atEnd(text: string, from: number, to: number): number {
    const delimiter = this.#delimiter;
    let at = from;
    if (!this.#tokens.length) return to;
    // Without overlaps, it is safe to count the tokens from the right.
    if (delimiter.unit >= 0) {
      at = to;
      for (let count = this.#tokens.length; count--; ) {
        while (at > from && text.charCodeAt(at - 1) === delimiter.unit) at--;
        while (at > from && text.charCodeAt(at - 1) !== delimiter.unit) at--;
      }
    }
    for (; this.atStart(text, at, to) < to; at = delimiter.next(text, at)) if (at >= to) return -1;
    return at;
  }

  leftmost(text: string, from: number, to: number): number {
    for (let at = from; ; at = this.#delimiter.next(text, at)) {
      const end = this.atStart(text, at, to);
      if (end >= 0 || at >= to) return end;
    }
  }
}
