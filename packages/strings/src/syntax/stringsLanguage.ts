import { literalTest } from "../match/literalTest.js";
import type { Language } from "../pattern/Language.js";
import type { Pattern } from "../pattern/Pattern.js";
import { readStringsOptions, type StringsOptions } from "./options.js";
import { parseStars } from "./parseStars.js";

/** The language of `@x/strings` under these options, which it checks. */
export function stringsLanguage(options: StringsOptions | undefined): Language<Pattern<string>> {
  const { ignoreCase, escape: escapeChar } = readStringsOptions(options);
  return {
    symbols: ["*"],
    escape: escapeChar,
    ignoreCase,
    parse: (source) => parseStars(source, escapeChar),
    test: (pattern) => literalTest(pattern.runs, ignoreCase),
  };
}
