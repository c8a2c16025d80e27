import { quote } from "@x/expression/internal";
import { type Language, type Piece, splitPattern, type Text, textOf, textTest } from "@x/strings/internal";
import { readSettings, type StringPatternOptions } from "./options.js";

/** The language of `@x/string-pattern` under these options, which it checks. */
export function patternLanguage(options: StringPatternOptions | undefined): Language<Text> {
  const settings = readSettings(options);
  const { ignoreCase, escape: escapeChar, multiCharWildcard, singleCharWildcard, digitWildcard } = settings;
  const symbols = [multiCharWildcard, singleCharWildcard].concat(digitWildcard ?? []);
  const clash = [...symbols, escapeChar].find((symbol, i, all) => all.indexOf(symbol) < i);
  if (clash) throw new RangeError(`wildcards and escape must differ: ${quote(clash)}`);

  const parse = (source: string) => {
    const parts: (Piece | number)[] = [];
    for (const { text, symbol } of splitPattern(source, symbols, escapeChar)) {
      if (text) parts.push(text);
      if (symbol === multiCharWildcard) {
        // A run of stars counts as one.
        if (typeof parts.at(-1) !== "number")
          parts.push(settings.multiCharWildcardMatchesEmptyString ? 0 : 1);
      } else if (symbol) parts.push({ one: symbol === digitWildcard ? "digit" : "any" });
    }
    return textOf(parts);
  };
  return { symbols, escape: escapeChar, ignoreCase, parse, test: (pattern) => textTest(pattern, ignoreCase) };
}
