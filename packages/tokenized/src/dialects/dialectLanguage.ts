import type { StringsOptions } from "@x/strings";
import {
  type ListLanguage,
  type Matcher,
  type SegmentLanguage,
  type SegmentPattern,
  validatorOf,
} from "@x/strings/internal";

/** The options that a dialect depends on. */
export interface ParserOptions extends StringsOptions {
  windows?: boolean | undefined;
}

/** All that tells one dialect from another: a parser, and data about its candidates. The rest is as in `ListLanguage`. */
export interface DialectSyntax
  extends Pick<
    SegmentLanguage,
    "symbols" | "segmentation" | "markOperators" | "locateAlternatives" | "newCounter"
  > {
  parse(source: string, options: ParserOptions, reader?: string): readonly SegmentPattern[];
  /** A dialect that has this takes the option `windows`. */
  admitOf?(options: ParserOptions): SegmentLanguage["admit"];
  anyMatcher?(patterns: readonly SegmentPattern[], language: SegmentLanguage): Matcher;
  checkExclusion?(rule: string, options: ParserOptions): void;
}

/** Prepares a dialect, and returns the function that applies options to it. */
export function dialectLanguage(
  syntax: DialectSyntax,
): (options: ParserOptions) => SegmentLanguage & ListLanguage {
  const {
    symbols,
    segmentation,
    markOperators,
    locateAlternatives,
    parse,
    admitOf,
    anyMatcher,
    checkExclusion,
  } = syntax;
  let isValid: SegmentLanguage["isValid"];

  return (options) => {
    if (options.escape && symbols.includes(options.escape))
      throw new RangeError(`escape must not be ${options.escape}`);
    isValid ??= validatorOf(segmentation);
    const language: SegmentLanguage & ListLanguage = {
      symbols,
      escape: options.escape,
      ignoreCase: options.ignoreCase,
      segmentation,
      isValid,
      admit: admitOf?.(options),
      parse: (source: string, reader?: string) => parse(source, options, reader),
      anyMatcher: anyMatcher && ((patterns: readonly SegmentPattern[]) => anyMatcher(patterns, language)),
      checkExclusion: checkExclusion && ((rule) => checkExclusion(rule, options)),
      markOperators,
      locateAlternatives,
      newCounter: syntax.newCounter,
    };
    return language;
  };
}
