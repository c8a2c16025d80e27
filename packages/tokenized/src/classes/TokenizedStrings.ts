import { type Chain, check, checkCount, partsOf } from "@x/expression/internal";
import { Strings, type StringsOptions } from "@x/strings";
import { readStringsOptions, segmentMatcher, stringsOfExpression } from "@x/strings/internal";
import { checkDelimiter } from "../syntax/options.js";
import { parseSegments } from "../syntax/parseSegments.js";
import { checkSymbols, type PlainOptions } from "../syntax/plainLanguage.js";
import { builtStrings, type SegmentPart } from "./builtStrings.js";

/**
 * Makes `Strings` that split a candidate at each delimiter, and drop empty segments. The methods call a segment a token.
 *
 * @example
 * TokenizedStrings.parse("com..*Dao", ".").isSatisfiedBy("com.shop.UserDao"); // true
 */
export const TokenizedStrings = {
  /** Every string, even one without tokens. */
  anyTokens(): Strings {
    return Strings.any();
  },

  /** Strings of `count` or more tokens. */
  withAtLeastNumTokens(count: number, delimiter: string): Strings {
    return builder().endingWithAtLeastNumTokens(count, delimiter);
  },

  /** Strings of one token, which fits this `@x/strings` pattern or satisfies these `Strings`. */
  matchingToken(token: string | Strings, delimiter: string, options?: StringsOptions): Strings {
    return builder().endingWithToken(token, delimiter, options);
  },

  /** Starts a builder with one token. */
  startingWithToken(token: string | Strings): TokenizedStrings.Builder {
    return builder().followedByToken(token);
  },

  /** Starts a builder with zero or more tokens. */
  startingWithAnyTokens(): TokenizedStrings.Builder {
    return builder().followedByAnyTokens();
  },

  /** Starts a builder with `count` or more tokens. */
  startingWithAtLeastNumTokens(count: number): TokenizedStrings.Builder {
    return builder().followedByAtLeastNumTokens(count);
  },

  /**
   * Reads a pattern of segments. A `*` stays inside its segment, and a doubled delimiter is zero or more segments.
   *
   * @throws {ParseError} if the pattern is invalid.
   */
  parse(pattern: string, delimiter: string, options?: StringsOptions): Strings {
    return parse(pattern, readOptions(delimiter, options));
  },

  /**
   * Reads patterns of segments that are joined by `&`, `|`, `!` and parentheses.
   *
   * @throws {ParseError} if the expression or one of its patterns is invalid.
   */
  parseExpression(expression: string, delimiter: string, options?: StringsOptions): Strings {
    const read = readOptions(delimiter, options);
    return stringsOfExpression(expression, { ...read, symbols: [delimiter] }, (pattern) =>
      parse(pattern, read),
    );
  },
};

export declare namespace TokenizedStrings {
  /**
   * Builds a `Strings` token by token. Text is a `@x/strings` pattern for one token, and the options of the
   * last step hold for all of it. A builder never changes, so it can be reused.
   */
  interface Builder {
    /** Adds one token. */
    followedByToken(token: string | Strings): Builder;
    /** Adds zero or more tokens. */
    followedByAnyTokens(): Builder;
    /** Adds `count` or more tokens. */
    followedByAtLeastNumTokens(count: number): Builder;
    /** Ends with one token. */
    endingWithToken(token: string | Strings, delimiter: string, options?: StringsOptions): Strings;
    /** Ends with zero or more tokens. */
    endingWithAnyTokens(delimiter: string, options?: StringsOptions): Strings;
    /** Ends with `count` or more tokens. */
    endingWithAtLeastNumTokens(count: number, delimiter: string, options?: StringsOptions): Strings;
  }
}

/** The classes take the delimiter apart from the other options, and so refuse a dialect, which holds one. */
function readOptions(delimiter: string, options: StringsOptions | undefined): PlainOptions {
  const read = { ...readStringsOptions(options), delimiter };
  checkDelimiter(delimiter);
  checkSymbols(read);
  return read;
}

function parse(pattern: string, { delimiter, ignoreCase, escape: escapeChar }: PlainOptions): Strings {
  const matches = segmentMatcher(parseSegments(pattern, delimiter, escapeChar), {
    segmentation: { delimiter },
    ignoreCase,
  });
  return Strings.where(matches, pattern);
}

/** Text is parsed at the end, when the options are known. */
function builder(before?: Chain<SegmentPart>): TokenizedStrings.Builder {
  const add = (part: SegmentPart) => builder({ part, before });
  const end = (part: SegmentPart, delimiter: string, options?: StringsOptions) =>
    builtStrings(partsOf({ part, before }), readOptions(delimiter, options));
  return {
    followedByToken: (token) => add(checkToken(token)),
    followedByAnyTokens: () => add(0),
    followedByAtLeastNumTokens: (count) => add(checkCount(count, "count")),
    endingWithToken: (token, delimiter, options) => end(checkToken(token), delimiter, options),
    endingWithAnyTokens: (delimiter, options) => end(0, delimiter, options),
    endingWithAtLeastNumTokens: (count, delimiter, options) =>
      end(checkCount(count, "count"), delimiter, options),
  };
}

function checkToken(token: string | Strings): SegmentPart {
  check(typeof token === "string" || token instanceof Strings, "The token", "a pattern or a Strings");
  return token;
}
