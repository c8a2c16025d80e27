import { ParseError } from "@x/expression";
import { quote } from "@x/expression/internal";
import { type Pattern, splitPattern, type Tokens } from "@x/strings/internal";
import { checkUncut } from "./checkUncut.js";

/** The longest fix that a message quotes whole. */
const MAX_FIX = 80;

/** Reads the package's own syntax. An error spells out a fix only where the author can have meant nothing else. */
export function parseTokens(source: string, delimiter: string, escapeChar?: string): Tokens<Pattern<string>> {
  const parts = splitPattern(source, [delimiter, "*"], escapeChar);
  const doubled = delimiter + delimiter;
  const isPath = delimiter === "/";
  const fail = (reason: string, code: string, offset: number) => {
    throw new ParseError(reason, code, source, offset);
  };
  const offer = (fix: string, remark = "") => {
    try {
      if (fix.length <= MAX_FIX && parseTokens(fix, delimiter, escapeChar))
        return `write ${quote(fix)}${remark}`;
    } catch {
      // A fix that leaves another fault is no fix.
    }
  };
  const misplaced = (reason: string, code: string, offset: number, fix?: string | false) => {
    const advice = fix || "two delimiters between tokens are zero or more tokens";
    fail(`${reason}; ${advice}${isPath ? "; globs need the dialect globstar" : ""}`, code, offset);
  };

  if (!source) fail("The pattern is empty", "empty-pattern", 0);
  if (isPath && source.includes("://")) {
    fail("// would skip any host; parse the URL and match its parts", "url-pattern", source.indexOf("://"));
  }

  let run: Pattern<string>[] = [];
  const runs = [run];
  let literals: string[] = [];
  parts.forEach((part, i) => {
    const { text, symbol, offset } = part;
    checkUncut(source, part, delimiter, escapeChar);
    const isFirst = literals.push(text) === 1;
    if (symbol === "*") {
      if (text || isFirst) return;
      const [before, after] = [source.slice(0, offset - 1), source.slice(offset + 1)];
      const isBetweenTokens = before.endsWith(delimiter) && after.startsWith(delimiter);
      misplaced("** is no wildcard", "double-star", offset, isBetweenTokens && offer(before + after));
    }
    if (text || !isFirst) run.push({ runs: literals, gaps: literals.slice(1).map(() => 0) });
    else if (!i) {
      const fix = isPath && offer(source.slice(1));
      misplaced("A pattern cannot start with the delimiter", "leading-delimiter", 0, fix);
    } else if (!symbol) {
      const at = offset - (run.length ? delimiter : doubled).length;
      const fix =
        !run.length && offer(`${source}*`, `; ${quote(source.slice(0, at))} itself needs its own pattern`);
      misplaced("A pattern cannot end with the delimiter", "trailing-delimiter", at, fix);
    } else if (!run.length)
      misplaced("Three delimiters in a row", "triple-delimiter", offset - doubled.length);
    else {
      run = [];
      runs.push(run);
    }
    literals = [];
  });
  return { runs, gaps: runs.slice(1).map(() => 0) };
}
