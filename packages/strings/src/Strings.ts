import { Specification } from "@x/expression";
import {
  check,
  checkCount,
  checkString,
  type Family,
  holds,
  memberOf,
  type Term,
} from "@x/expression/internal";
import type { Characters } from "./Characters.js";
import { placeRuns, type Row } from "./match/placeRuns.js";
import { textRun } from "./match/textRun.js";
import { readStringsOptions, type StringsOptions } from "./options.js";
import { parseLiterals } from "./parseLiterals.js";
import { parsePatternExpression } from "./patternExpression.js";
import { stringsBuilder } from "./stringsBuilder.js";

/** Judges `begin`…`end` of a text. */
export type RangeTest = (text: string, begin: number, end: number) => boolean;

const FAMILY: Family<Strings> = {
  name: "Strings",
  admits: (candidate) => typeof candidate === "string",
  combine: (formula) =>
    new Rule((text, begin, end) => holds(formula, (leaf) => leaf.isSatisfiedBy(text, begin, end), text)),
};

/**
 * A rule about strings that can be combined, explained and extended.
 *
 * @example
 * Strings.parse("*.ts").and(Strings.parse("*.d.ts").not()).selectAll(["a.ts", "a.d.ts"]); // ["a.ts"]
 */
export abstract class Strings extends Specification<string, Strings> {
  constructor() {
    super(FAMILY);
  }

  /** Every string, the empty one too. */
  static any(): Strings {
    return start().endingWithAny();
  }

  /** Every string but the empty one. */
  static notEmpty(): Strings {
    return start().endingWithAtLeastNumChars(1);
  }

  /** Strings of at least `count` code points. */
  static withAtLeastNumChars(count: number): Strings {
    return start().endingWithAtLeastNumChars(count);
  }

  /** Exactly this literal text, or one character that satisfies these `Characters`. */
  static matching(piece: string | Characters): Strings {
    return start().endingWith(piece);
  }

  /** Starts a builder with literal text, or with one character. */
  static startingWith(piece: string | Characters): Strings.Builder {
    return start().followedBy(piece);
  }

  /** Starts a builder with zero or more characters. */
  static startingWithAny(): Strings.Builder {
    return start().followedByAny();
  }

  /** Starts a builder with `count` or more characters. */
  static startingWithAtLeastNumChars(count: number): Strings.Builder {
    return start().followedByAtLeastNumChars(count);
  }

  /**
   * Reads a pattern in which `*` is zero or more characters.
   *
   * @throws {ParseError} if the pattern is empty or holds `**`.
   */
  static parse(pattern: string, options?: StringsOptions): Strings {
    return parse(pattern, readStringsOptions(options));
  }

  /**
   * Reads patterns that are joined by `&`, `|`, `!` and parentheses.
   *
   * @throws {ParseError} if the expression or one of its patterns is bad.
   */
  static parseExpression(expression: string, options?: StringsOptions): Strings {
    const read = readStringsOptions(options);
    const syntax = { symbols: ["*"], escape: read.escape };
    return stringsOfTerm(parsePatternExpression(expression, syntax, (pattern) => parse(pattern, read)));
  }

  /**
   * Wraps any predicate. `description` is what `toString` and `explain` show for it.
   *
   * @example
   * Strings.where((text) => text.length <= 63, "fits a DNS label");
   */
  static where(predicate: (candidate: string) => boolean, description = "<predicate>"): Strings {
    check(typeof predicate === "function", "predicate", "a function");
    checkString(description, "description");
    return new Rule((text, begin, end) => predicate(text.slice(begin, end)), description);
  }

  /**
   * Whether `candidate` fits, or the part of it from `begin` up to `end`, as in `slice`.
   *
   * @throws {RangeError} if the range is not inside the candidate.
   */
  isSatisfiedBy(candidate: string | null | undefined, begin = 0, end?: number): boolean {
    if (typeof candidate !== "string") return false;
    const to = end === undefined ? candidate.length : checkCount(end, "end", candidate.length);
    return !!this.evaluate(candidate, begin === 0 ? 0 : checkCount(begin, "begin", to), to);
  }

  /** Judges `begin`…`end` of `candidate`, a range that is already checked. Implement it to write a rule of your own. */
  protected abstract evaluate(candidate: string, begin: number, end: number): boolean;
}

export declare namespace Strings {
  /** Builds a `Strings` from left to right. Text is literal. A builder never changes, so it can be reused. */
  interface Builder {
    /** Adds literal text, or one character. */
    followedBy(piece: string | Characters): Builder;
    /** Adds zero or more characters. */
    followedByAny(): Builder;
    /** Adds `count` or more characters. */
    followedByAtLeastNumChars(count: number): Builder;
    /** Ends with literal text, or with one character. */
    endingWith(piece: string | Characters): Strings;
    /** Ends with zero or more characters. */
    endingWithAny(): Strings;
    /** Ends with `count` or more characters. */
    endingWithAtLeastNumChars(count: number): Strings;
  }
}

class Rule extends Strings {
  protected readonly evaluate: RangeTest;
  readonly #description: string | undefined;

  constructor(evaluate: RangeTest, description?: string) {
    super();
    this.evaluate = evaluate;
    this.#description = description;
  }

  override toString(): string {
    return this.#description ?? super.toString();
  }
}

/** The `Strings` that asks `test`. */
export function stringsOf(test: RangeTest, description: string): Strings {
  return new Rule(test, description);
}

/** The `Strings` for a parsed expression. */
export function stringsOfTerm(term: Term<Strings>): Strings {
  return memberOf(FAMILY, term);
}

function ofRow(row: Row<string>, description: string): Strings {
  return new Rule((text, begin, end) => placeRuns(row, text, begin, end), description);
}

function start(): Strings.Builder {
  return stringsBuilder(ofRow);
}

function parse(pattern: string, options: StringsOptions): Strings {
  const row = parseLiterals(pattern, options.escape).map((literal) => textRun(literal, options.ignoreCase));
  return ofRow(row, pattern);
}
