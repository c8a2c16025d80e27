import { differInCase } from "./foldCase.js";
import type { Run } from "./placeRuns.js";

/** Stands for one character. */
export interface Wildcard {
  /** Whether the wildcard takes this code point. */
  test(code: number): boolean;
  /** The same as a RegExp, if there is one. */
  source?: string;
}

/** A RegExp is the quickest scanner for one run, but building it costs about as much as this many searches. */
const SEARCHES_BY_HAND = 50;
/** Engines refuse very long RegExps. */
const MAX_SCANNER_LENGTH = 256;

/** The general path: code point by code point, for ignored case, wildcards and lone surrogates. */
export class CharacterRun implements Run<string> {
  readonly #items: (number | Wildcard)[];
  readonly #ignoreCase: boolean | undefined;
  #searches = 0;
  #scanner: RegExp | undefined;

  constructor(items: Iterable<string | Wildcard>, ignoreCase?: boolean) {
    this.#items = [...items].map((item) => (typeof item === "string" ? codeAt(item, 0, 2) : item));
    this.#ignoreCase = ignoreCase;
  }

  atStart(text: string, from: number, to: number): number {
    const items = this.#items;
    let at = from;
    for (let i = 0; i < items.length; i++) {
      if (at >= to) return -1;
      const code = codeAt(text, at, to);
      if (!fits(items[i], code, this.#ignoreCase)) return -1;
      at += widthOf(code);
    }
    return at;
  }

  atEnd(text: string, from: number, to: number): number {
    const items = this.#items;
    let at = to;
    for (let i = items.length; i--; ) {
      if (at <= from) return -1;
      let code = text.charCodeAt(--at);
      if (code >= 0xdc00 && at > from && codeAt(text, at - 1, to) > 0xffff) code = codeAt(text, --at, to);
      if (!fits(items[i], code, this.#ignoreCase)) return -1;
    }
    return at;
  }

  leftmost(text: string, from: number, to: number): number {
    const scanner = this.#scanner;
    if (scanner) {
      scanner.lastIndex = 0;
      return scanner.test(text.slice(from, to)) ? from + scanner.lastIndex : -1;
    }
    if (++this.#searches === SEARCHES_BY_HAND) {
      const sources = this.#items.map(sourceOf);
      if (sources.length < MAX_SCANNER_LENGTH && sources.every(Boolean)) {
        this.#scanner = new RegExp(sources.join(""), this.#ignoreCase ? "gisu" : "gsu");
      }
    }
    for (let at = from; at <= to; at += widthOf(codeAt(text, at, to))) {
      const end = this.atStart(text, at, to);
      if (end >= 0) return end;
    }
    return -1;
  }
}

function fits(item: number | Wildcard, code: number, ignoreCase?: boolean): boolean | undefined {
  return typeof item === "number"
    ? item === code || (ignoreCase && differInCase(item, code))
    : item.test(code);
}

function sourceOf(item: number | Wildcard): string | undefined {
  return typeof item === "number" ? `\\u{${item.toString(16)}}` : item.source;
}

/** The code point at `at`, where the text counts as ending at `to`. */
export function codeAt(text: string, at: number, to: number): number {
  const unit = text.charCodeAt(at);
  return unit >= 0xd800 && at + 1 < to ? (text.codePointAt(at) as number) : unit;
}

/** How many UTF-16 units a code point takes. */
export function widthOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}
