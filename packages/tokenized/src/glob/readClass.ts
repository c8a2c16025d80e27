import { type CharRange, type CharSet, charSetOf } from "@x/strings/internal";
import type { ParserOptions } from "../dialects/dialectLanguage.js";

/** The POSIX classes, in ASCII as in git. Each is a list of first and last characters. */
const POSIX: Record<string, string> = {
  alnum: "09AZaz",
  alpha: "AZaz",
  blank: "\t\t  ",
  cntrl: "\0\x1f\x7f\x7f",
  digit: "09",
  graph: "!~",
  lower: "az",
  print: " ~",
  punct: "!/:@[`{~",
  space: "\t\n\r\r  ",
  upper: "AZ",
  xdigit: "09AFaf",
};

/** A class such as `[a-z]`, as it is written. Dialects differ in which of its oddities they accept. */
export interface WrittenClass {
  /** The index after its `]`. */
  end: number;
  /** A reversed range counts as its first character, as in git. */
  set: CharSet;
  hasReversedRange: boolean;
  /** Whether it has a `[:name:]` that POSIX does not know. */
  hasUnknownName: boolean;
}

/** Reads the class whose `[` is at `start`. Returns `undefined` if it is never closed. Any of `negators` may negate it. */
export function readClass(
  source: string,
  start: number,
  options: ParserOptions,
  negators = "!^",
): WrittenClass | undefined {
  const { escape: escapeChar, ignoreCase } = options;
  let at = start + 1;
  const isAt = (character: string) => source[at] === character && character !== escapeChar;
  const take = (): number => {
    if (escapeChar && source.startsWith(escapeChar, at)) at += escapeChar.length;
    const code = source.codePointAt(at) ?? 0;
    at += code > 0xffff ? 2 : 1;
    return code;
  };

  const isNegated = [...negators].some(isAt);
  if (isNegated) at++;
  const ranges: CharRange[] = [];
  const posixClass = /\[:([^[\]]*):\]/y;
  let hasReversedRange = false;
  let hasUnknownName = false;
  // A `]` is a member if it comes first.
  for (const first = at; at < source.length && (at === first || !isAt("]")); ) {
    posixClass.lastIndex = at;
    const name = posixClass.exec(source)?.[1];
    if (name !== undefined) {
      at = posixClass.lastIndex;
      const ends = Object.hasOwn(POSIX, name) ? POSIX[name] : "";
      hasUnknownName ||= !ends;
      for (let i = 0; i < ends.length; i += 2) ranges.push([ends.charCodeAt(i), ends.charCodeAt(i + 1)]);
      continue;
    }
    const from = take();
    let to = from;
    if (isAt("-") && source[at + 1] !== "]") {
      at++;
      to = take();
    }
    hasReversedRange ||= to < from;
    ranges.push([from, Math.max(from, to)]);
  }
  if (at >= source.length) return undefined;
  return { end: at + 1, set: charSetOf(ranges, isNegated, ignoreCase), hasReversedRange, hasUnknownName };
}
