import { checkNesting } from "@x/expression/internal";
import { ambiguousGlob } from "./AmbiguousGlob.js";
import { isExtended } from "./findGroups.js";
import { globError, OR_ESCAPE, replacing } from "./globError.js";
import type { Lexeme } from "./Lexeme.js";
import type { Sequence } from "./Sequence.js";

/** Turns each `{a,b}` into a choice. A comma or a `}` outside braces stays as it is. */
export function parseBraces(lexemes: readonly Lexeme[], source: string): Sequence {
  const whole: Sequence = [];
  const open: { offset: number; choices: Sequence[] }[] = [];
  /** For each open parenthesis of this segment, whether it is or lies in a repeated or negated group. */
  const parentheses: boolean[] = [];
  const spacedCommas = new Set<number>();

  lexemes.forEach((lexeme, i) => {
    const { symbol, offset } = lexeme;
    const inner = open.at(-1);
    const current = inner?.choices.at(-1) ?? whole;
    if (symbol === "(") parentheses.push(parentheses.at(-1) || isExtended(lexemes[i - 1]));
    else if (symbol === ")") parentheses.pop();
    else if (symbol === "/") parentheses.length = 0;

    if (symbol === "{") {
      if (parentheses.at(-1))
        throw globError(
          "Braces cannot be in +(…), *(…) or !(…); put | between the alternatives",
          source,
          offset,
        );
      const choices: Sequence[] = [[]];
      current.push(choices);
      checkNesting(open.push({ offset, choices }), source, offset);
    } else if (inner && symbol === ",") {
      inner.choices.push([]);
      if (/\s/.test(source.charAt(offset + 1))) spacedCommas.add(offset);
    } else if (inner && symbol === "}") {
      open.pop();
      if (inner.choices.length === 1) throw withoutComma(source, inner.offset, offset);
    } else current.push(lexeme);
  });

  if (open.length) {
    const { offset } = open[0];
    // In `*.{js,ts`, only the end can be missing.
    const fix = /^\{\w+(,\w+)+$/.test(source.slice(offset)) ? `${source}}` : undefined;
    throw globError(`"{" is never closed; add "}", ${OR_ESCAPE}`, source, offset, fix);
  }
  if (spacedCommas.size) throw withSpaces(source, spacedCommas);
  return whole;
}

function withoutComma(source: string, start: number, end: number): Error {
  const inside = source.slice(start + 1, end);
  if (inside.includes("..")) {
    const reason =
      "Ranges in braces are not supported; list the alternatives, as in {1,2,3}, or use a class, as in [1-3]";
    return globError(reason, source, start);
  }
  // Elsewhere, `{name}` may be a placeholder that was never filled in.
  const isExtension = source[start - 1] === "." && /^\w+$/.test(inside);
  const reason = `Braces need a comma between alternatives; remove them, or write [{] to match "{"`;
  return globError(
    reason,
    source,
    start,
    isExtension ? replacing(source, start, end + 1, inside) : undefined,
  );
}

function withSpaces(glob: string, commas: Set<number>): Error {
  const rewrite = (form: RegExp, replace: (space: string) => string) =>
    glob.replace(form, (match, space, at) => (commas.has(at) ? `,${replace(space)}` : match));
  const [first] = commas;
  return ambiguousGlob("unsupported-glob", {
    cause: "In braces, white space after a comma would be part of the name",
    glob,
    offset: first + 1,
    readings: [
      { glob: rewrite(/,(\s+)/g, () => ""), form: "{a,b}", purpose: "without the space" },
      { glob: rewrite(/,(\s)/g, (space) => `[${space}]`), form: "{a,[ ]b}", purpose: "to match the space" },
    ],
  });
}
