import { ParseError } from "@x/expression";
import { quote } from "@x/expression/internal";
import { splitPattern } from "@x/strings/internal";
import type { TokenizedOptions } from "./options.js";

/** The tokens between two doubled delimiters, each as the literal texts around its stars. */
export type TokenGroup = string[][];

/** Reads a pattern. Each error offers the pattern that was probably meant. */
export function parseTokens(
  pattern: string,
  { delimiter, escape: escapeChar }: TokenizedOptions,
): TokenGroup[] {
  const parts = splitPattern(pattern, [delimiter, "*"], escapeChar);
  const gap = delimiter + delimiter;
  const fail = (reason: string, code: string, offset: number) => {
    throw new ParseError(reason, code, pattern, offset);
  };
  const write = (fix: string, offset: number) => `write ${quote(fix, offset)}`;
  const orAlone = (alone: string, fix: string, offset: number) =>
    `${write(fix, offset)}; ${quote(alone, offset)} itself needs its own pattern`;

  if (!pattern) fail('The pattern is empty; "*" is one token', "empty-pattern", 0);
  if (delimiter === "/" && pattern.includes("://")) {
    fail(
      '"//" would skip any host; parse the URL and match its parts',
      "url-pattern",
      pattern.indexOf("://"),
    );
  }

  const groups: TokenGroup[] = [[]];
  let literals: string[] = [];
  parts.forEach(({ text, symbol, offset }, i) => {
    // Only escapes can leave a delimiter in the text, or one that begins there.
    if ((symbol === delimiter ? text + delimiter.slice(0, -1) : text).includes(delimiter)) {
      fail(
        "No token can hold the delimiter",
        "delimiter-in-token",
        pattern.lastIndexOf(escapeChar as string, offset),
      );
    }
    const isBare = literals.push(text) === 1 && !text;
    if (symbol === "*") {
      if (text || isBare) return;
      const [before, after] = [pattern.slice(0, offset - 1), pattern.slice(offset + 1)];
      const isWholeToken = literals.join() === "," && !parts[i + 1].text && parts[i + 1].symbol !== "*";
      const fix = isWholeToken
        ? (before || `*${delimiter}`) + (after || `${delimiter}*`)
        : `${before}*${after}`;
      fail(`"**" is no wildcard; ${write(fix, offset)}`, "double-star", offset);
    }
    const group = groups[groups.length - 1];
    const isAfterGap = !group.length;
    if (isBare && !i) {
      const fix = pattern.startsWith(gap)
        ? orAlone(pattern.slice(gap.length), `*${pattern}`, 0)
        : write(pattern.slice(delimiter.length) || "*", 0);
      fail(`A pattern cannot start with the delimiter; ${fix}`, "leading-delimiter", 0);
    } else if (isBare && !symbol) {
      const at = offset - (isAfterGap ? gap : delimiter).length;
      const fix = orAlone(pattern.slice(0, at), `${pattern}*`, at);
      fail(`A pattern cannot end with the delimiter; ${fix}`, "trailing-delimiter", at);
    } else if (isBare && isAfterGap) {
      const fix = write(pattern.slice(0, offset) + pattern.slice(offset + delimiter.length), offset);
      fail(`Three delimiters in a row; ${fix}`, "triple-delimiter", offset - gap.length);
    }
    if (isBare) groups.push([]);
    else group.push(literals);
    literals = [];
  });
  return groups;
}
