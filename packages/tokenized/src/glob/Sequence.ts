import { ParseError } from "@x/expression";
import type { Lexeme } from "./Lexeme.js";

const MAX_ALTERNATIVES = 1024;
const MAX_UNITS = 1_048_576;

/** Lexemes in order, some of which may be replaced by a choice between further sequences. */
export type Sequence = (Lexeme | Sequence[])[];

/** Every way through any of `choices`, in order. The limits are checked before anything is expanded. */
export function expand(choices: Sequence[], source: string): Lexeme[][] {
  const { count, units } = measure(choices);
  if (!(count <= MAX_ALTERNATIVES && units <= MAX_UNITS)) {
    const limit = count <= MAX_ALTERNATIVES ? `${MAX_UNITS} units` : `${MAX_ALTERNATIVES} alternatives`;
    const reason = `The pattern expands to more than the limit of ${limit}; split it into a list, or use wildcards`;
    throw new ParseError(reason, "too-many-alternatives", source, Math.max(source.search(/[{([]/), 0));
  }
  return waysThrough(choices);
}

/** The number of ways through `choices`, and their total length. */
function measure(choices: Sequence[]): { count: number; units: number } {
  const total = { count: 0, units: 0 };
  for (const sequence of choices) {
    let [count, units] = [1, 0];
    for (const item of sequence) {
      const size = Array.isArray(item) ? measure(item) : { count: 1, units: item.text.length };
      [count, units] = [count * size.count, units * size.count + size.units * count];
    }
    total.count += count;
    total.units += units;
  }
  return total;
}

function waysThrough(choices: Sequence[]): Lexeme[][] {
  return choices.flatMap((sequence) => {
    let ways: Lexeme[][] = [[]];
    for (const item of sequence) {
      const tails = Array.isArray(item) ? waysThrough(item) : [[item]];
      if (tails.length > 1) ways = ways.flatMap((way) => tails.map((tail) => way.concat(tail)));
      else for (const way of ways) for (const lexeme of tails[0]) way.push(lexeme);
    }
    return ways;
  });
}
