import { ParseError } from "@x/expression";
import { checkNesting } from "@x/expression/internal";
import { globError, type Lexeme, OR_ESCAPE } from "./Lexeme.js";
import type { Sequence } from "./Sequence.js";

/** The extended globs that repeat or negate, with what to write in their place. */
const UNSUPPORTED: Record<string, string> = {
  "+": "for exactly one of the alternatives, write @(…)",
  "*": "for one of the alternatives after any text, write *@(…)",
  "!": "to leave names out, add an exclusion such as !**/*.md to a list",
};

/** Turns groups and route parameters into choices, and joins two stars into `**`. The braces are already expanded. */
export function parseGroups(lexemes: readonly Lexeme[], source: string): Sequence {
  const closers = findGroups(lexemes, source);
  const whole: Sequence = [];
  const open: { closer: number; choices: Sequence[]; isOptional: boolean }[] = [];
  lexemes.forEach((lexeme, i) => {
    const { symbol, text, offset } = lexeme;
    const previous = lexemes[i - 1]?.symbol;
    const inner = open.at(-1);
    const current = inner?.choices.at(-1) ?? whole;
    const closer = closers.get(i);
    if (closer !== undefined) {
      if (previous === "@" || previous === "?") current.pop();
      const choices: Sequence[] = [[]];
      current.push(choices);
      checkNesting(open.push({ closer, choices, isOptional: previous === "?" }), source, offset);
    } else if (inner?.closer === i) {
      if (inner.isOptional) inner.choices.push([]);
      open.pop();
    } else if (inner && symbol === "|") inner.choices.push([]);
    else if (symbol === "*" && previous === "*") {
      if (inner)
        throw new ParseError(
          "** cannot be in parentheses; use braces, as in {**,a}",
          "double-star",
          source,
          offset,
        );
      // Of three stars, the second is the one at fault.
      if (current.at(-1) === lexemes[i - 1])
        current[current.length - 1] = { symbol: "**", text: "**", offset };
      else current.push(lexeme);
    } else if (lexeme.isParameter && (i === 0 || previous === "/")) {
      const asWritten: Lexeme = { text, offset };
      current.push(lexeme.pieces instanceof ParseError ? asWritten : [[lexeme], [asWritten]]);
    } else current.push(lexeme);
  });
  return whole;
}

/** For each `(` that opens a group, the index of its `)`. Other parentheses are literal text. */
function findGroups(lexemes: readonly Lexeme[], source: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: { index: number; prefix: Lexeme | undefined; hasBar: boolean }[] = [];
  const endSegment = () => {
    const prefix = open.find((each) => each.prefix)?.prefix;
    open.length = 0;
    if (!prefix) return;
    const reason = `"${prefix.text}(" is not closed within its segment; add ")", or use braces for alternatives with a /`;
    throw globError(reason, source, prefix.offset);
  };

  lexemes.forEach(({ symbol }, index) => {
    if (symbol === "/") endSegment();
    else if (symbol === "(") {
      const before: Lexeme | undefined = lexemes[index - 1];
      const advice = UNSUPPORTED[before?.symbol ?? ""];
      if (advice)
        throw globError(`${before.text}(…) is not supported; ${advice}, ${OR_ESCAPE}`, source, before.offset);
      open.push({
        index,
        prefix: before?.symbol === "@" || before?.symbol === "?" ? before : undefined,
        hasBar: false,
      });
    } else if (symbol === "|" || symbol === ")") {
      const closed = symbol === ")" ? open.pop() : undefined;
      if (closed?.prefix || closed?.hasBar) closers.set(closed.index, index);
      if (open.length && (symbol === "|" || closed?.hasBar)) open[open.length - 1].hasBar = true;
    }
  });
  endSegment();
  return closers;
}
