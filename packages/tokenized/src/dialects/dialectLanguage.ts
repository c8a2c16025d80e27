import type { StringsOptions } from "@x/strings";
import {
  type ListLanguage,
  type SegmentLanguage,
  type SegmentPattern,
  validatorOf,
} from "@x/strings/internal";

/** The options that a dialect depends on. */
export interface ParserOptions extends StringsOptions {
  windows?: boolean | undefined;
}

/** All that tells one dialect from another: a parser, and data about its candidates. */
export interface DialectSyntax extends Pick<SegmentLanguage, "symbols" | "segmentation"> {
  parse(source: string, options: ParserOptions, reader?: string): readonly SegmentPattern[];
  /** Whether it takes the option `windows`. */
  hasPaths?: boolean;
  /** The members of its language that most dialects lack. */
  extrasOf?(options: ParserOptions, language: SegmentLanguage): Partial<SegmentLanguage & ListLanguage>;
}

/** Prepares a dialect, and returns the function that applies options to it. */
export function dialectLanguage({
  symbols,
  segmentation,
  parse,
  extrasOf,
}: DialectSyntax): (options: ParserOptions) => SegmentLanguage & ListLanguage {
  let isValid: SegmentLanguage["isValid"];

  return (options) => {
    if (options.escape && symbols.includes(options.escape))
      throw new RangeError(`escape must not be ${options.escape}`);
    isValid ??= validatorOf(segmentation);
    const language: SegmentLanguage = {
      symbols,
      escape: options.escape,
      ignoreCase: options.ignoreCase,
      segmentation,
      isValid,
      parse: (source, reader) => parse(source, options, reader),
    };
    return Object.assign(language, extrasOf?.(options, language));
  };
}
