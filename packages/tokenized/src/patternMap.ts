import type { PatternMap } from "@x/strings";
import { createPatternMap } from "@x/strings/internal";
import { quickRow } from "./compileTokens.js";
import { readTokenizedOptions, type TokenizedOptions } from "./options.js";
import { parseTokens, type TokenGroup } from "./parseTokens.js";
import { splitTokens } from "./splitTokens.js";

/**
 * Makes an indexed map whose keys are patterns of tokens.
 *
 * @throws {RangeError} if `entries` give one pattern two different values.
 * @example
 * patternMap([["shop.cart.add", 1], ["shop..*", 2]], { delimiter: "." }).all("shop.cart.add").length; // 2
 */
export function patternMap<Value>(
  entries: Iterable<readonly [string, Value]>,
  options: TokenizedOptions,
): PatternMap<Value> {
  const read = readTokenizedOptions(options);
  const { delimiter } = read;
  const doubled = delimiter + delimiter;
  return createPatternMap(entries, {
    ignoreCase: read.ignoreCase,
    outlineOf: (pattern) => outlineOf(parseTokens(pattern, read), delimiter),
    rowOf: (pattern) => quickRow(parseTokens(pattern, read), read),
    tidy(text) {
      const isTidy = !(text.startsWith(delimiter) || text.endsWith(delimiter) || text.includes(doubled));
      return isTidy ? text : splitTokens(text, delimiter).join(delimiter);
    },
  });
}

/** `a.b*..c` gives `["a.b", ".", "c"]`: a doubled delimiter leaves at least one delimiter in the text. */
function outlineOf(groups: TokenGroup[], delimiter: string): string[] {
  const outline: string[] = [];
  groups.forEach((group, g) => {
    outline.push("");
    group.forEach(([head, ...rest], t) => {
      outline[outline.length - 1] += head;
      for (const literal of rest) outline.push(literal);
      if (t + 1 < group.length || g + 1 < groups.length) outline[outline.length - 1] += delimiter;
    });
  });
  return outline;
}
