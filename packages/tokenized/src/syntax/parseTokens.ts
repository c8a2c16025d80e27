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
  const fail = (reason: string, code: string, offset: number, fix = source, remark = "") => {
    let advice = "a doubled delimiter skips tokens";
    try {
      if (fix !== source && fix.length <= MAX_FIX && parseTokens(fix, delimiter, escapeChar)) {
        advice = `as the pattern, write ${quote(fix)}${remark}`;
      }
    } catch {
      // A fix that leaves another fault is no fix.
    }
    throw new ParseError(
      `${reason}; ${advice}${isPath ? "; globs need the dialect globstar" : ""}`,
      code,
      source,
      offset,
    );
  };

  if (!source) throw new ParseError("The pattern is empty", "empty-pattern", source, 0);
  if (isPath && source.includes("://")) {
    throw new ParseError(
      "// would skip any host; parse the URL",
      "url-pattern",
      source,
      source.indexOf("://"),
    );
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
      fail(
        "** is no wildcard",
        "double-star",
        offset,
        source.split(`${delimiter}**${delimiter}`).join(doubled),
      );
    }
    if (text || !isFirst) run.push({ runs: literals });
    else if (!i)
      fail(
        "The pattern starts with the delimiter",
        "leading-delimiter",
        0,
        isPath ? source.slice(1) : source,
      );
    else if (!symbol) {
      const at = offset - (run.length ? delimiter : doubled).length;
      const remark = `; ${quote(source.slice(0, at))} itself needs its own pattern`;
      fail(
        "The pattern ends with the delimiter",
        "trailing-delimiter",
        at,
        run.length ? source : `${source}*`,
        remark,
      );
    } else if (!run.length) fail("Three delimiters in a row", "triple-delimiter", offset - doubled.length);
    else {
      run = [];
      runs.push(run);
    }
    literals = [];
  });
  return { runs };
}
