import { check, checkBoolean, checkCharacter, readOptions } from "@x/expression/internal";
import type { StringsOptions } from "@x/strings";
import { plainLanguage } from "./plainLanguage.js";
import type { TokenLanguage } from "./TokenLanguage.js";

/** The options of `@x/tokenized`. A dialect such as `mqtt` is a set of them. */
export interface TokenizedOptions extends StringsOptions {
  /** What separates tokens: any text that is not empty, such as `.`, `/` or `::`. It is always matched exactly. */
  delimiter: string;
}

/**
 * A dialect holds its language under a plain key. That survives spreading, as a symbol would, and a copy that
 * cannot hold a function, such as `structuredClone`, fails and does not change the syntax in silence.
 */
export interface DialectOptions extends TokenizedOptions {
  dialect?: { languageOf(options: TokenizedOptions): TokenLanguage };
}

/** The language that these options ask for. It checks them. */
export function tokenLanguage(options: TokenizedOptions): TokenLanguage {
  const read = readOptions<DialectOptions>(options, {
    delimiter: checkDelimiter,
    ignoreCase: checkBoolean,
    escape: checkCharacter,
    dialect: (value, name) => check((value as DialectOptions["dialect"])?.languageOf, name, "spread"),
  });
  checkDelimiter(read.delimiter);
  return (read.dialect?.languageOf ?? plainLanguage)(read);
}

/** Refuses what cannot separate tokens. */
export function checkDelimiter(value: unknown): void {
  check(typeof value === "string" && /^\P{Cs}+$/u.test(value), "delimiter", "one character or more");
}
