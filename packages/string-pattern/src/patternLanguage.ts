import { type Language, type Piece, splitPattern, type Text, textOf, textTest } from "@x/strings/internal";
import { readSettings, type Settings, type StringPatternOptions } from "./options.js";

/** The language of `@x/string-pattern` under these options, which it checks. */
export function patternLanguage(options: StringPatternOptions | undefined): Language<Text> {
  const settings = readSettings(options);
  const { ignoreCase, escape: escapeChar, multiCharWildcard, singleCharWildcard, digitWildcard } = settings;
  const symbols = [multiCharWildcard, singleCharWildcard].concat(digitWildcard ?? []);
  const clash = [...symbols, escapeChar].find((symbol, i, all) => all.indexOf(symbol) < i);
  if (clash) throw new RangeError(`Wildcards and escape must differ: ${JSON.stringify(clash)}`);
  return {
    symbols,
    escape: escapeChar,
    ignoreCase,
    parse: (source) => parseWildcards(source, symbols, settings),
    test: (pattern) => textTest(pattern, ignoreCase),
  };
}

function parseWildcards(source: string, symbols: string[], settings: Settings): Text {
  const parts: (Piece | number)[] = [];
  for (const { text, symbol } of splitPattern(source, symbols, settings.escape)) {
    if (text) parts.push(text);
    if (symbol === settings.multiCharWildcard) {
      // A run of stars counts as one.
      if (typeof parts.at(-1) !== "number") parts.push(settings.multiCharWildcardMatchesEmptyString ? 0 : 1);
    } else if (symbol) parts.push({ one: symbol === settings.digitWildcard ? "digit" : "any" });
  }
  return textOf<Piece>(parts);
}
