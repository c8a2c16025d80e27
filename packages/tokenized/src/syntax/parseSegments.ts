import { ParseError } from "@x/expression";
import { type Pattern, type SegmentPattern, splitPattern } from "@x/strings/internal";
import { checkUncut } from "./checkUncut.js";
import { spelled } from "./spelled.js";

/** Something wrong with a pattern. */
interface Mistake {
  code: string;
  offset: number;
  reason: string;
  /** What to do, in words. */
  advice: string;
  /** The corrected pattern, if the author can have meant nothing else. It is not yet known to parse. */
  fix?: string | false;
  /** Set if the fix is only one of the things that may be meant. It is then offered in the message alone. */
  purpose?: string | false;
  /** What the fix no longer matches, although the author may have meant it to. */
  lost?: string;
}

/** Parses the package's own syntax. */
export function parseSegments(
  source: string,
  delimiter: string,
  escapeChar?: string,
): SegmentPattern<Pattern<string>> {
  const parsed = read(source, delimiter, escapeChar);
  if ("runs" in parsed) return parsed;

  const { code, offset, reason, advice, fix: guess, purpose, lost } = parsed;
  // Braces, classes, groups and `?` are literal here, so no correction would do what the author of a glob means.
  const isGlob = delimiter === "/" && /[{[(?]/.test(source);
  let fix: string | undefined;
  try {
    // In a list or an expression, these first characters would change the meaning.
    if (guess && !/^[\s!(]/.test(guess) && !isGlob && "runs" in read(guess, delimiter, escapeChar))
      fix = guess;
  } catch {
    // A correction that leaves another mistake is not offered.
  }
  const parts = [reason, spelled(fix) ? `write ${spelled(fix)}${purpose || ""}` : advice];
  if (spelled(fix) && lost) parts.push(`"${lost}" itself needs its own pattern`);
  if (delimiter === "/" && source && !source.includes("//"))
    parts.push("for globs, use compileGlob or the dialect globstar");
  throw new ParseError(parts.filter(Boolean).join("; "), code, source, offset, purpose ? undefined : fix);
}

function read(
  source: string,
  delimiter: string,
  escapeChar: string | undefined,
): SegmentPattern<Pattern<string>> | Mistake {
  const tokens = splitPattern(source, [delimiter, "*"], escapeChar);
  const doubled = delimiter + delimiter;
  const isPath = delimiter === "/";
  if (!source) return { code: "empty-pattern", offset: 0, reason: "The pattern is empty", advice: "" };
  if (isPath && source.includes("://")) {
    return {
      code: "url-pattern",
      offset: source.indexOf("://"),
      reason: "// would skip any host",
      advice: "use compileUrls",
    };
  }

  let run: Pattern<string>[] = [];
  const runs = [run];
  let literals: string[] = [];
  for (const token of tokens) {
    const { text, symbol, offset } = token;
    checkUncut(source, token, delimiter, escapeChar);
    const isEmpty = literals.push(text) === 1 && !text;
    if (symbol === "*") {
      if (text || isEmpty) continue;
      return doubleStar(source, delimiter, offset);
    }
    if (!isEmpty) run.push({ runs: literals });
    else if (!offset) {
      const advice = isPath ? "remove it" : "remove it, or put * before it";
      return {
        code: "leading-delimiter",
        offset,
        reason: "The pattern starts with the delimiter",
        advice,
        fix: isPath ? source.slice(1) : `*${delimiter}${source}`,
        purpose: !isPath && " for any depth",
      };
    } else if (!symbol) {
      const at = offset - (run.length ? delimiter : doubled).length;
      const [reason, advice] = ["The pattern ends with the delimiter", "remove it, or put * after it"];
      return {
        code: "trailing-delimiter",
        offset: at,
        reason,
        advice,
        fix: !run.length && `${source}*`,
        lost: source.slice(0, at),
      };
    } else if (!run.length) {
      const [reason, advice] = ["Three delimiters in a row", "a doubled delimiter skips segments"];
      return { code: "triple-delimiter", offset: offset - doubled.length, reason, advice };
    } else {
      run = [];
      runs.push(run);
    }
    literals = [];
  }
  return { runs };
}

function doubleStar(source: string, delimiter: string, offset: number): Mistake {
  const segments = source.split(delimiter);
  const last = segments.length - 1;
  // A gap cannot stand at an end, so there it needs a `*` beside it. Whoever writes that in a path means a glob.
  const isAtEnd = segments[0] === "**" || segments[last] === "**";
  const fix = segments.map((each, i) =>
    each !== "**" ? each : i === 0 ? `*${delimiter}` : i === last ? `${delimiter}*` : "",
  );
  return {
    code: "double-star",
    offset,
    reason: "** is not a wildcard",
    advice: "* stays within a segment, and a doubled delimiter skips segments",
    fix: !(isAtEnd && delimiter === "/") && fix.join(delimiter),
    lost: isAtEnd ? segments.filter((each) => each !== "**").join(delimiter) : "",
  };
}
