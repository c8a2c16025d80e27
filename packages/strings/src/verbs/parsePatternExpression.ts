import { ParseError } from "@x/expression";
import { parseFormula, quote, type Term } from "@x/expression/internal";
import type { Language } from "../pattern/Language.js";
import { splitPattern } from "../pattern/splitPattern.js";

/** Reads an expression whose terms are patterns. `create` makes a leaf of each pattern's text. */
export function parsePatternExpression<Leaf>(
  expression: string,
  { symbols, escape: escapeChar }: Pick<Language<unknown>, "symbols" | "escape">,
  create: (pattern: string) => Leaf,
): Term<Leaf> {
  const clash = symbols.find((symbol) => /[|&!()]/.test(symbol));
  if (clash) throw new RangeError(`${quote(clash)} clashes with the operators of an expression`);

  const leafOf = (pattern: string) => {
    // An operator that is left in a term stands inside the term's own parentheses.
    const [{ symbol, offset }] = splitPattern(pattern, ["|", "&"], escapeChar);
    if (!symbol) return create(pattern);
    const reason = `A pattern has no groups; write out whole patterns with ${symbol} between them, or escape it`;
    throw new ParseError(reason, "operator-in-pattern", pattern, offset);
  };
  return parseFormula(expression, leafOf, escapeChar);
}
