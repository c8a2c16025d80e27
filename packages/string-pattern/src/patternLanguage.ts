import { type OptionChecks, quote } from "@x/expression/internal";
import {
  ANY_CHARACTER,
  type CharSet,
  type Piece,
  splitPattern,
  type TextLanguage,
  textMatcher,
  textOf,
} from "@x/strings/internal";
import { readSettings, type StringPatternOptions } from "./options.js";

const DIGITS: CharSet = { bounds: [0x30, 0x3a], isWildcard: true };

/** The language of `@x/string-pattern` with these options, which it checks. */
export function patternLanguage(
  options: StringPatternOptions | undefined,
  extra?: OptionChecks,
): TextLanguage {
  const settings = readSettings(options, true, extra);
  const { ignoreCase, escape: escapeChar, multiCharWildcard, singleCharWildcard, digitWildcard } = settings;
  const symbols = [multiCharWildcard, singleCharWildcard].concat(digitWildcard ?? []);
  const clash = [...symbols, escapeChar].find((symbol, i, all) => all.indexOf(symbol) < i);
  if (clash) {
    const subject = clash === escapeChar ? "The escape and a wildcard" : "Two wildcards";
    throw new RangeError(`${subject} are both ${quote(clash)}, but must differ`);
  }

  const parse = (source: string) => {
    const parts: (Piece | number)[] = [];
    for (const { text, symbol } of splitPattern(source, symbols, escapeChar)) {
      if (text) parts.push(text);
      if (symbol === multiCharWildcard) {
        // A run of stars counts as one.
        if (typeof parts.at(-1) !== "number")
          parts.push(settings.multiCharWildcardMatchesEmptyString ? 0 : 1);
      } else if (symbol) parts.push(symbol === digitWildcard ? DIGITS : ANY_CHARACTER);
    }
    return [textOf(parts)] as const;
  };
  return {
    symbols,
    escape: escapeChar,
    ignoreCase,
    parse,
    matcher: ([pattern]) => textMatcher(pattern, ignoreCase),
  };
}
