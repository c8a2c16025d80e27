import { Specification } from "@x/expression";
import {
  check,
  checkCount,
  checkString,
  define,
  defineParsed,
  depthAround,
  type Family,
  holds,
} from "@x/expression/internal";
import { literalRow } from "../match/literalRow.js";
import { placeRuns } from "../match/placeRuns.js";
import type { RangeTest } from "../match/WildcardRun.js";
import type { Language } from "../pattern/Language.js";
import { readStringsOptions, type StringsOptions } from "../syntax/options.js";
import { parseStars } from "../syntax/parseStars.js";
import { parsePatternExpression } from "../verbs/parsePatternExpression.js";
import { builtTest, describePart, type Part } from "./builtTest.js";
import { type Chain, partsOf } from "./Chain.js";
import { Characters } from "./Characters.js";

const FAMILY: Family<Strings> = {
  name: "Strings",
  base: () => Strings,
  admits: (candidate) => typeof candidate === "string",
  combine: (formula) => ({
    evaluate: (text: string, begin: number, end: number) =>
      holds(formula, (leaf) => leaf.isSatisfiedBy(text, begin, end), text),
  }),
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
    return builder().endingWithAny();
  }

  /** Every string but the empty one. */
  static notEmpty(): Strings {
    return builder().endingWithAtLeastNumChars(1);
  }

  /** Strings of at least `count` code points. */
  static withAtLeastNumChars(count: number): Strings {
    return builder().endingWithAtLeastNumChars(count);
  }

  /** Exactly this literal text, or one character that satisfies these `Characters`. */
  static matching(piece: string | Characters): Strings {
    return builder().endingWith(piece);
  }

  /** Starts a builder with literal text, or with one character. */
  static startingWith(piece: string | Characters): Strings.Builder {
    return builder().followedBy(piece);
  }

  /** Starts a builder with zero or more characters. */
  static startingWithAny(): Strings.Builder {
    return builder().followedByAny();
  }

  /** Starts a builder with `count` or more characters. */
  static startingWithAtLeastNumChars(count: number): Strings.Builder {
    return builder().followedByAtLeastNumChars(count);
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
    return stringsOfExpression(expression, { ...read, symbols: ["*"] }, (pattern) => parse(pattern, read));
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
    return stringsOfTest(predicate, () => description);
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

/** The `Strings` that asks `evaluate`, and wraps other specifications `depth` deep. */
export function stringsOf(evaluate: RangeTest, describe: () => string, depth = 0): Strings {
  return define(FAMILY, { evaluate, describe, depth });
}

/** The `Strings` that asks `test` about the text in a range. */
export function stringsOfTest(test: (text: string) => boolean, describe: () => string, depth = 0): Strings {
  return stringsOf(
    (text, begin, end) => test(end - begin < text.length ? text.slice(begin, end) : text),
    describe,
    depth,
  );
}

/** The `Strings` for an expression of any language, whose patterns `create` reads. */
export function stringsOfExpression(
  expression: string,
  language: Pick<Language<unknown>, "symbols" | "escape">,
  create: (pattern: string) => Strings,
): Strings {
  return defineParsed(FAMILY, parsePatternExpression(expression, language, create), expression);
}

function parse(pattern: string, options: StringsOptions): Strings {
  const row = literalRow(parseStars(pattern, options.escape), options.ignoreCase);
  return stringsOfTest(
    (text) => placeRuns(row, text, 0, text.length),
    () => pattern,
  );
}

function builder(before?: Chain<Part>): Strings.Builder {
  const add = (part: Part) => builder({ part, before });
  const end = (part: Part) => {
    const parts = partsOf({ part, before });
    const depth = depthAround(parts.filter((each) => each instanceof Characters));
    return stringsOfTest(builtTest(parts), () => parts.map(describePart).join(" "), depth);
  };
  return {
    followedBy: (piece) => add(checkPiece(piece)),
    followedByAny: () => add(0),
    followedByAtLeastNumChars: (count) => add(checkCount(count, "count")),
    endingWith: (piece) => end(checkPiece(piece)),
    endingWithAny: () => end(0),
    endingWithAtLeastNumChars: (count) => end(checkCount(count, "count")),
  };
}

function checkPiece(piece: string | Characters): Part {
  check(typeof piece === "string" || piece instanceof Characters, "The piece", "a string or a Characters");
  return piece;
}
