import { Specification } from "@x/expression";
import {
  type Chain,
  check,
  checkCount,
  checkString,
  define,
  defineParsed,
  depthAround,
  type Family,
  holds,
  partsOf,
} from "@x/expression/internal";
import {
  type ExpressionSyntax,
  parsePatternExpression,
} from "../engine/expression/parsePatternExpression.js";
import { placeRuns } from "../engine/match/placeRuns.js";
import { textRow } from "../engine/match/textRow.js";
import type { RangeMatcher } from "../engine/pattern/Pattern.js";
import { readStringsOptions, type StringsOptions } from "../syntax/options.js";
import { parseStars } from "../syntax/parseStars.js";
import { type BuilderPart, builtMatcher, describePart } from "./builtMatcher.js";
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

  /** Every string, including the empty one. */
  static any(): Strings {
    return builder().endingWithAny();
  }

  /** Every string except the empty one. */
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
   * @throws {ParseError} if the pattern is empty or contains `**`.
   */
  static parse(pattern: string, options?: StringsOptions): Strings {
    return parse(pattern, readStringsOptions(options));
  }

  /**
   * Reads patterns that are joined by `&`, `|`, `!` and parentheses.
   *
   * @throws {ParseError} if the expression or one of its patterns is invalid.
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
    return stringsOfMatcher(predicate, () => description);
  }

  /**
   * Whether `candidate` satisfies this rule. `begin` and `end` select a part of it, as in `slice`.
   *
   * @throws {RangeError} if the range is not inside the candidate.
   */
  isSatisfiedBy(candidate: string | null | undefined, begin = 0, end?: number): boolean {
    if (typeof candidate !== "string") return false;
    const to = end === undefined ? candidate.length : checkCount(end, "end", candidate.length);
    return !!this.evaluate(candidate, begin === 0 ? 0 : checkCount(begin, "begin", to), to);
  }

  /** Tests `begin`…`end` of `candidate`, a range that is already checked. Implement it to write a rule of your own. */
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
export function stringsOf(evaluate: RangeMatcher, describe: () => string, depth = 0): Strings {
  return define(FAMILY, { evaluate, describe, depth });
}

/** The `Strings` that asks `matches` about the text in a range. */
function stringsOfMatcher(matches: (text: string) => boolean, describe: () => string, depth = 0): Strings {
  return stringsOf(
    (text, begin, end) => matches(end - begin < text.length ? text.slice(begin, end) : text),
    describe,
    depth,
  );
}

/** The `Strings` for an expression of any language, whose patterns `create` reads. */
export function stringsOfExpression(
  expression: string,
  language: ExpressionSyntax,
  create: (pattern: string) => Strings,
): Strings {
  return defineParsed(FAMILY, parsePatternExpression(expression, language, create), expression);
}

function parse(pattern: string, options: StringsOptions): Strings {
  const row = textRow(parseStars(pattern, options.escape), options.ignoreCase);
  return stringsOfMatcher(
    (text) => placeRuns(row, text, 0, text.length),
    () => pattern,
  );
}

function builder(before?: Chain<BuilderPart>): Strings.Builder {
  const add = (part: BuilderPart) => builder({ part, before });
  const end = (part: BuilderPart) => {
    const parts = partsOf({ part, before });
    const depth = depthAround(parts.filter((each) => each instanceof Characters));
    return stringsOfMatcher(builtMatcher(parts), () => parts.map(describePart).join(" "), depth);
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

function checkPiece(piece: string | Characters): BuilderPart {
  check(typeof piece === "string" || piece instanceof Characters, "The piece", "a string or a Characters");
  return piece;
}
