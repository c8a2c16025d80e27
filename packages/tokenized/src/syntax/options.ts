import { check, checkBoolean, checkCharacter, type OptionChecks, readOptions } from "@x/expression/internal";
import type { ListOptions, StringsOptions } from "@x/strings";
import type { SegmentLanguage } from "@x/strings/internal";
import { plainLanguage } from "./plainLanguage.js";

/** The options for the paths of files. */
export interface PathOptions extends Pick<StringsOptions, "ignoreCase"> {
  /** Reads `\` in a path, but not in a pattern, as `/`. By default it is on if the rules are compiled on Windows. */
  windows?: boolean | undefined;
}

/** The options of `@x/tokenized`. A dialect such as `mqtt` is a set of them. */
export interface TokenizedOptions extends StringsOptions {
  /** What separates segments: any text that is not empty, such as `.`, `/` or `::`. It is always matched exactly. */
  delimiter: string;
  /** Only with `globstar`: reads `\` in a path as `/`. By default it is on if the rules are compiled on Windows. */
  windows?: boolean | undefined;
}

/** The options that read the lines of a whole file, such as `gitignore`. You may add `ignoreCase` and `windows`. */
export interface RuleFileOptions extends PathOptions {
  readonly dialect: { readonly file: "gitignore" | "codeowners" | "dockerignore" | "workflowPaths" };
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
  /** Whether it takes the option `windows`. */
  readonly hasPaths?: boolean | undefined;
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
  const read = readOptions(
    options as DialectOptions,
    {
      delimiter: checkDelimiter,
      ignoreCase: checkBoolean,
      escape: checkCharacter,
      dialect: (value, name) =>
        check((value as Dialect)?.languageOf, name, "set by spreading one, as in { ...mqtt }"),
      ...((options as DialectOptions | undefined)?.dialect?.hasPaths && { windows: checkBoolean }),
      ...extra,
    } as OptionChecks<DialectOptions>,
  );
  check(read.delimiter, "delimiter", "set, or a dialect such as mqtt passed; for globs, use compileGlob");
  return read.dialect ? read.dialect.languageOf(read, takesFiles) : plainLanguage(read);
}

/** Throws unless the text can separate segments. */
export function checkDelimiter(value: unknown): void {
  check(typeof value === "string" && /^\P{Cs}+$/u.test(value), "delimiter", "one character or more");
}
