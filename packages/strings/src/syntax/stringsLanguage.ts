import type { OptionChecks } from "@x/expression/internal";
import { literalMatcher } from "../engine/match/literalMatcher.js";
import type { TextLanguage } from "../engine/pattern/Language.js";
import type { Pattern } from "../engine/pattern/Pattern.js";
import { readStringsOptions, type StringsOptions } from "./options.js";
import { parseStars } from "./parseStars.js";

/** The language of `@x/strings` with these options, which it checks. */
export function stringsLanguage(
  options: StringsOptions | undefined,
  extra?: OptionChecks,
): TextLanguage<Pattern<string>> {
  const { ignoreCase, escape: escapeChar } = readStringsOptions(options, extra);
  return {
    symbols: ["*"],
    escape: escapeChar,
    ignoreCase,
    parse: (source) => [parseStars(source, escapeChar)],
    matcher: ([{ runs }]) => literalMatcher(runs, ignoreCase),
  };
}
