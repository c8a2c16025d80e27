import { check, checkBoolean, checkCharacter, readOptions } from "@x/expression/internal";
import type { StringsOptions } from "@x/strings";
import { readStringsOptions, type Syntax } from "@x/strings/internal";

/** The options of `@x/tokenized`. */
export interface TokenizedOptions extends StringsOptions {
  /** What separates tokens: any text that is not empty, such as `.`, `/` or `::`. It is always matched exactly. */
  delimiter: string;
}

/** A checked copy of `options`. */
export function readTokenizedOptions(options: TokenizedOptions): TokenizedOptions {
  const read = readOptions(options, {
    delimiter: checkDelimiter,
    ignoreCase: checkBoolean,
    escape: checkCharacter,
  });
  const { delimiter, escape: escapeChar } = read;
  checkDelimiter(delimiter);
  if (delimiter.includes("*") || (escapeChar && `*${delimiter}`.includes(escapeChar))) {
    throw new RangeError('delimiter, escape and "*" must not overlap');
  }
  return read;
}

function checkDelimiter(value: unknown): void {
  check(typeof value === "string" && /^\P{Cs}+$/u.test(value), "delimiter", "one character or more");
}

/** What expressions must know about patterns with these options. */
export function syntaxOf(options: TokenizedOptions): Syntax {
  return { symbols: ["*", options.delimiter], escape: options.escape };
}

/** The same for the classes, which take the delimiter apart from the other options. */
export function readClassOptions(delimiter: string, options: StringsOptions | undefined): TokenizedOptions {
  return readTokenizedOptions({ ...readStringsOptions(options), delimiter });
}
