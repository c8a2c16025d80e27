import { check, checkBoolean, checkCharacter, type OptionChecks, readOptions } from "@x/expression/internal";
import type { ListOptions, StringsOptions } from "@x/strings";
import type { SegmentLanguage } from "@x/strings/internal";
import { plainLanguage } from "./plainLanguage.js";

/** The options of `@x/tokenized`. A dialect such as `mqtt` is a set of them. */
export interface TokenizedOptions extends StringsOptions {
  /** What separates segments: any text that is not empty, such as `.`, `/` or `::`. It is always matched exactly. */
  delimiter: string;
}

/** The options that read the lines of a whole file: `gitignore` or `codeowners`, to which you may add `ignoreCase`. */
export interface RuleFileOptions extends Pick<StringsOptions, "ignoreCase"> {
  readonly dialect: { readonly file: "gitignore" | "codeowners" };
  /** These files are always ordered. */
  ordered?: true | undefined;
}

/**
 * What a dialect holds under the option `dialect`. A plain key survives spreading, and a copy that cannot hold a
 * function, such as `structuredClone`, fails instead of silently changing the syntax.
 */
export interface Dialect {
  /** `takesFiles` says that the calling function can read the lines of a whole file. */
  languageOf(options: TokenizedOptions & ListOptions, takesFiles: boolean | undefined): SegmentLanguage;
  /** The characters other than the language's symbols that `escapePattern` must protect. */
  readonly specials?: readonly string[] | undefined;
}

/** The options as they are at run time. */
export interface DialectOptions extends TokenizedOptions {
  dialect?: Dialect;
}

/** The language that these options ask for. It checks them, and also allows those in `extra`. */
export function tokenizedLanguage(
  options: object | undefined,
  extra?: OptionChecks,
  takesFiles?: boolean,
): SegmentLanguage {
  const read = readOptions(options as DialectOptions, {
    delimiter: checkDelimiter,
    ignoreCase: checkBoolean,
    escape: checkCharacter,
    dialect: (value, name) =>
      check((value as Dialect)?.languageOf, name, "set by spreading one, as in { ...mqtt }"),
    ...extra,
  });
  checkDelimiter(read.delimiter);
  return read.dialect ? read.dialect.languageOf(read, takesFiles) : plainLanguage(read);
}

/** Throws unless the text can separate segments. */
export function checkDelimiter(value: unknown): void {
  check(typeof value === "string" && /^\P{Cs}+$/u.test(value), "delimiter", "one character or more");
}
