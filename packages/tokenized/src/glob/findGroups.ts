import { ambiguousGlob } from "./AmbiguousGlob.js";
import { globError, replacing } from "./globError.js";
import type { Lexeme } from "./Lexeme.js";

/** Whether a `(` that follows `prefix` opens a repeated or negated group. */
export function isExtended(prefix: Lexeme | undefined): boolean {
  return prefix?.symbol === "+" || prefix?.symbol === "*" || prefix?.symbol === "!";
}

/** Whether a `(` that follows `prefix` opens a group, even without a `|`. */
export function isGroupPrefix(prefix: Lexeme | undefined): boolean {
  return isExtended(prefix) || prefix?.symbol === "@" || prefix?.symbol === "?";
}

/** For each `(` that opens a group, the index of its `)`. Other parentheses are literal text. */
export function findGroups(lexemes: readonly Lexeme[], source: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: { index: number; prefix: Lexeme | undefined; hasBar: boolean }[] = [];
  /** In this segment: the offsets of the first literal pair, and whether there is a wildcard or a group. */
  let literalPair: [number, number] | undefined;
  let isWild = false;

  const endSegment = (isLast: boolean) => {
    const prefix = open.find((each) => each.prefix)?.prefix;
    if (prefix) {
      const reason = `"${prefix.text}(" is not closed within its segment; add ")", or use braces for alternatives with a /`;
      const endsInChoices = isLast && /^.\(\w+(\|\w+)+$/.test(source.slice(prefix.offset));
      throw globError(reason, source, prefix.offset, endsInChoices ? `${source})` : undefined);
    }
    if (literalPair && isWild) throw besideWildcard(source, ...literalPair);
    open.length = 0;
    literalPair = undefined;
    isWild = false;
  };

  lexemes.forEach(({ symbol, offset }, index) => {
    isWild ||= symbol === "*" || symbol === "?";
    if (symbol === "/") endSegment(false);
    else if (symbol === "(") {
      const before = lexemes[index - 1];
      open.push({ index, prefix: isGroupPrefix(before) ? before : undefined, hasBar: false });
    } else if (symbol === "|" || symbol === ")") {
      const closed = symbol === ")" ? open.pop() : undefined;
      if (closed?.prefix || closed?.hasBar) {
        closers.set(closed.index, index);
        isWild = true;
      } else if (closed) literalPair ??= [lexemes[closed.index].offset, offset];
      if (open.length && (symbol === "|" || closed?.hasBar)) open[open.length - 1].hasBar = true;
    }
  });
  endSegment(true);
  return closers;
}

/** picomatch reads `*.(test).ts` as a group, and minimatch as text. */
function besideWildcard(glob: string, start: number, end: number): Error {
  const inside = glob.slice(start + 1, end);
  return ambiguousGlob("unsupported-glob", {
    cause: "Beside a wildcard, tools disagree on parentheses without |",
    glob,
    offset: start,
    readings: [
      { glob: replacing(glob, start, start, "@"), form: "@(…)", purpose: "for a group" },
      { glob: replacing(glob, start, end + 1, `[(]${inside}[)]`), form: "[(]…[)]", purpose: "to match them" },
    ],
  });
}
