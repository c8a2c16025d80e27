import { check, checkBoolean, checkCharacter, readOptions } from "@x/expression/internal";
import type { StringsOptions } from "@x/strings";
import type { Syntax } from "./Syntax.js";

/** The options of `@x/tokenized`. A dialect such as `mqtt` is a set of them. */
export interface TokenizedOptions extends StringsOptions {
  /** What separates tokens: any text that is not empty, such as `.`, `/` or `::`. It is always matched exactly. */
  delimiter: string;
}

/**
 * A dialect holds its syntax under a plain key. That survives spreading, as a symbol would, but a copy
 * through JSON is refused, and not read as the package's own syntax.
 */
export interface DialectOptions extends TokenizedOptions {
  dialect?: Syntax;
}

/** A checked copy of `options`. */
export function readTokenizedOptions(options: TokenizedOptions): DialectOptions {
  const read = readOptions<DialectOptions>(options, {
    delimiter: checkDelimiter,
    ignoreCase: checkBoolean,
    escape: checkCharacter,
    dialect: (value) => check((value as Syntax | null)?.parse, "A dialect", "spread, as in { ...mqtt }"),
  });
  checkDelimiter(read.delimiter);
  return read;
}

function checkDelimiter(value: unknown): void {
  check(typeof value === "string" && /^\P{Cs}+$/u.test(value), "delimiter", "one character or more");
}
