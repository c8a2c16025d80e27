import { Formula, type Term } from "./Formula.js";
import { parseExpression } from "./parseExpression.js";

/** Parses an expression whose leaves `create` makes. An expression of one term returns that leaf. */
export function parseFormula<Leaf>(
  source: string,
  create: (text: string, offset: number) => Leaf,
  escapeChar?: string,
  scanned?: string,
): Term<Leaf> {
  return parseExpression<Term<Leaf>>(
    source,
    {
      create,
      and: (left, right) => new Formula("&", left, right),
      or: (left, right) => new Formula("|", left, right),
      not: (value) => new Formula("!", value),
    },
    escapeChar,
    scanned,
  );
}
