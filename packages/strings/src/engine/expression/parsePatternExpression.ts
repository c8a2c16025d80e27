import { ParseError } from "@x/expression";
import {
  checkSource,
  MAX_EXPRESSION_LENGTH,
  parseCheckingFix,
  parseFormula,
  parsePart,
  quote,
  type Term,
} from "@x/expression/internal";
import type { Language } from "../pattern/Language.js";
import { splitPattern } from "../pattern/splitPattern.js";

/** What an expression needs to know about the language of its patterns. */
export type ExpressionSyntax = Pick<Language, "symbols" | "escape" | "markOperators" | "checkTerm">;

/** Parses an expression whose terms are patterns. `create` makes a leaf from each pattern's text, and also gets that text as `markOperators` left it. */
export function parsePatternExpression<Leaf>(
  expression: string,
  { symbols, escape: escapeChar, markOperators, checkTerm }: ExpressionSyntax,
  create: (pattern: string, marked: string) => Leaf,
): Term<Leaf> {
  const clash = symbols.find((symbol) => /[|&!()]/.test(symbol));
  if (clash) throw new RangeError(`${quote(clash)} clashes with the operators of an expression`);

  return parseCheckingFix(expression, (source) => {
    checkSource(source, "expression", MAX_EXPRESSION_LENGTH);
    const scanned = markOperators?.(source, escapeChar) ?? source;
    const leafOf = (pattern: string, start: number) => {
      // An operator that is left in a term is inside the term's own parentheses.
      const marked = scanned.slice(start, start + pattern.length);
      const [{ symbol, offset }] = parsePart(pattern, 0, marked, () =>
        splitPattern(marked, ["|", "&"], escapeChar),
      );
      checkTerm?.(pattern, scanned.slice(0, start));
      if (!symbol) return create(pattern, marked);
      const reason = `These parentheses are literal text; write out whole patterns with ${symbol} between them, or escape it`;
      throw new ParseError(reason, "operator-in-pattern", pattern, offset);
    };
    return parseFormula(source, leafOf, escapeChar, scanned);
  });
}
