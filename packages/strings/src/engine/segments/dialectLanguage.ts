import type { Matcher, SegmentLanguage } from "../pattern/Language.js";
import type { SegmentPattern } from "../pattern/Pattern.js";
import type { FileFormat } from "../rules/FileFormat.js";
import { anyMatcher } from "./dialectMatcher.js";
import { validatorOf } from "./validatorOf.js";

/** The options that a dialect's parser depends on. */
export type ParserOptions = Pick<SegmentLanguage, "escape" | "ignoreCase">;

/** All that tells one dialect from another: a parser, and data about its candidates. */
export interface DialectSyntax extends Pick<SegmentLanguage, "symbols" | "segmentation" | "markOperators"> {
  /** Returns one pattern for each alternative. Throws a `ParseError` if `source` is invalid. */
  parse(source: string, options: ParserOptions): readonly SegmentPattern[];
  /** A faster way to match several alternatives than trying each. Dialects without it do not pay for its code. */
  matcher?(alternatives: readonly SegmentPattern[], language: SegmentLanguage): Matcher;
}

/** Prepares a dialect, and returns the function that applies options to it. */
export function dialectLanguage(
  syntax: DialectSyntax,
): (options: ParserOptions, format?: FileFormat) => SegmentLanguage {
  const { symbols, segmentation, markOperators, parse, matcher = anyMatcher } = syntax;
  let isValid: SegmentLanguage["isValid"];
  return (options, format) => {
    isValid ??= validatorOf(segmentation);
    const language: SegmentLanguage & { format: FileFormat | undefined } = {
      symbols,
      escape: options.escape,
      ignoreCase: options.ignoreCase,
      segmentation,
      parse: (source) => parse(source, options),
      matcher: (alternatives) => matcher(alternatives, language),
      isValid,
      markOperators,
      format,
    };
    return language;
  };
}
