import { checkBoolean, checkCharacter, type OptionChecks, readOptions } from "@x/expression/internal";

/** The options of `@x/string-pattern`. Each wildcard and the escape is one character, and no two are the same. */
export interface StringPatternOptions {
  /** Compares by Unicode simple case folding, like a RegExp with the flags `iu`. Off by default. */
  ignoreCase?: boolean | undefined;
  /** A character that makes the next one literal. There is none by default. */
  escape?: string | undefined;
  /** Stands for any text. `*` by default. */
  multiCharWildcard?: string | undefined;
  /** Stands for one character. `?` by default. */
  singleCharWildcard?: string | undefined;
  /** Stands for one of the digits 0 to 9. There is none by default. */
  digitWildcard?: string | undefined;
  /** Whether `*` may match the empty string. True by default, but false in `new StringPattern(…)`. */
  multiCharWildcardMatchesEmptyString?: boolean | undefined;
}

/** Options with the defaults filled in. */
export interface Settings extends StringPatternOptions {
  ignoreCase: boolean;
  multiCharWildcard: string;
  singleCharWildcard: string;
  multiCharWildcardMatchesEmptyString: boolean;
}

/** A copy of `options` with defaults. Each value is checked, but they may still clash. */
export function readSettings(
  options: StringPatternOptions | undefined,
  starMayBeEmpty = true,
  extra?: OptionChecks,
): Settings {
  return {
    ignoreCase: false,
    multiCharWildcard: "*",
    singleCharWildcard: "?",
    multiCharWildcardMatchesEmptyString: starMayBeEmpty,
    ...readOptions(options, {
      ignoreCase: checkBoolean,
      escape: checkCharacter,
      multiCharWildcard: checkCharacter,
      singleCharWildcard: checkCharacter,
      digitWildcard: checkCharacter,
      multiCharWildcardMatchesEmptyString: checkBoolean,
      ...extra,
    }),
  } as Settings;
}
