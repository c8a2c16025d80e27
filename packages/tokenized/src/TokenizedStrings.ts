import { Strings, type StringsOptions } from "@x/strings";
import { parsePatternExpression, stringsOf, stringsOfTerm } from "@x/strings/internal";
import { compileTokens } from "./compileTokens.js";
import { readClassOptions, syntaxOf, type TokenizedOptions } from "./options.js";
import { tokenizedBuilder } from "./tokenizedBuilder.js";

/**
 * Makes `Strings` that see a candidate as tokens. It is cut at each delimiter, and empty tokens are dropped.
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
    return tokenizedBuilder().endingWithAtLeastNumTokens(count, delimiter);
  },

  /** Strings of one token, which fits this `@x/strings` pattern or satisfies these `Strings`. */
  matchingToken(token: string | Strings, delimiter: string, options?: StringsOptions): Strings {
    return tokenizedBuilder().endingWithToken(token, delimiter, options);
  },

  /** Starts a builder with one token. */
  startingWithToken(token: string | Strings): TokenizedStrings.Builder {
    return tokenizedBuilder().followedByToken(token);
  },

  /** Starts a builder with zero or more tokens. */
  startingWithAnyTokens(): TokenizedStrings.Builder {
    return tokenizedBuilder().followedByAnyTokens();
  },

  /** Starts a builder with `count` or more tokens. */
  startingWithAtLeastNumTokens(count: number): TokenizedStrings.Builder {
    return tokenizedBuilder().followedByAtLeastNumTokens(count);
  },

  /**
   * Reads a pattern of tokens. A `*` stays inside its token; a doubled delimiter is zero or more tokens.
   *
   * @throws {ParseError} if the pattern is bad.
   */
  parse(pattern: string, delimiter: string, options?: StringsOptions): Strings {
    return parse(pattern, readClassOptions(delimiter, options));
  },

  /**
   * Reads patterns of tokens that are joined by `&`, `|`, `!` and parentheses.
   *
   * @throws {ParseError} if the expression or one of its patterns is bad.
   */
  parseExpression(expression: string, delimiter: string, options?: StringsOptions): Strings {
    const read = readClassOptions(delimiter, options);
    return stringsOfTerm(
      parsePatternExpression(expression, syntaxOf(read), (pattern) => parse(pattern, read)),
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

function parse(pattern: string, options: TokenizedOptions): Strings {
  const test = compileTokens(pattern, options);
  return stringsOf((text, begin, end) => test(text.slice(begin, end)), pattern);
}
