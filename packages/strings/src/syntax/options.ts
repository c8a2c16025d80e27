import { checkBoolean, checkCharacter, type OptionChecks, readOptions } from "@x/expression/internal";

/** The options of `@x/strings`. */
export interface StringsOptions {
  /** Compares by Unicode simple case folding, like a RegExp with the flags `iu`. Off by default. */
  ignoreCase?: boolean | undefined;
  /** A character that makes the next one literal. There is none by default. */
  escape?: string | undefined;
}

/** A checked copy of `options`, which may also hold those in `extra`. */
export function readStringsOptions(
  options: StringsOptions | undefined,
  extra?: OptionChecks,
): StringsOptions {
  const read = readOptions(options, { ignoreCase: checkBoolean, escape: checkCharacter, ...extra });
  if (read.escape === "*") throw new RangeError("escape must not be *");
  return read;
}
