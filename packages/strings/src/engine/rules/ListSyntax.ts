import { checkBoolean, type OptionChecks } from "@x/expression/internal";
import type { IndexClass } from "../index/PatternIndex.js";
import type { ListLanguage } from "./FileFormat.js";

/** The option that every function on lists adds to those of its package. */
export interface ListOptions {
  /** The last rule that matches decides. By default, an exclusion wins wherever it stands. */
  ordered?: boolean | undefined;
}

/** What a package supplies to the functions on lists. */
export interface ListSyntax {
  /** Checks `options`, which may also hold those in `extra`. */
  languageOf(options: object | undefined, extra: OptionChecks): ListLanguage;
  readonly Index: IndexClass<never>;
}

/** A syntax with its options applied. */
export interface ListSettings {
  readonly language: ListLanguage;
  readonly Index: IndexClass;
  readonly isOrdered: boolean;
}

/** Checks `options`, which may also hold those in `extra`, and applies them. */
export function readListSettings(
  options: ListOptions | undefined,
  syntax: ListSyntax,
  extra?: OptionChecks,
): ListSettings {
  const language = syntax.languageOf(options, { ordered: checkBoolean, ...extra });
  return { language, Index: syntax.Index as IndexClass, isOrdered: !!(language.format || options?.ordered) };
}
