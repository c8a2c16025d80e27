import { checkNesting } from "@x/expression/internal";
import { globError, type Lexeme, OR_ESCAPE } from "./Lexeme.js";
import type { Sequence } from "./Sequence.js";

/** Turns each `{a,b}` into a choice. A comma or a `}` outside braces stays as it is. */
export function parseBraces(lexemes: readonly Lexeme[], source: string): Sequence {
  const whole: Sequence = [];
  const open: { offset: number; choices: Sequence[] }[] = [];
  for (const lexeme of lexemes) {
    const { symbol, offset } = lexeme;
    const inner = open.at(-1);
    const current = inner?.choices.at(-1) ?? whole;
    if (symbol === "{") {
      const choices: Sequence[] = [[]];
      current.push(choices);
      checkNesting(open.push({ offset, choices }), source, offset);
    } else if (inner && symbol === ",") inner.choices.push([]);
    else if (inner && symbol === "}") {
      open.pop();
      if (inner.choices.length > 1) continue;
      const reason = source.slice(inner.offset, offset).includes("..")
        ? "Ranges in braces are not supported; list the alternatives, as in {1,2,3}, or use a class, as in [1-3]"
        : `Braces need a comma between alternatives; remove them, or write [{] to match "{"`;
      throw globError(reason, source, inner.offset);
    } else current.push(lexeme);
  }
  if (open.length) throw globError(`"{" is never closed; add "}", ${OR_ESCAPE}`, source, open[0].offset);
  return whole;
}
