import { ParseError } from "@x/expression";
import { holds, parseFormula, type Term } from "@x/expression/internal";
import type { Predicate } from "./match/compileSegments.js";
import { splitPattern } from "./splitPattern.js";

/** What an expression must know about the language of its patterns. */
export interface Syntax {
  /** The wildcards and the delimiter. */
  symbols: readonly string[];
  escape?: string | undefined;
}

/** Reads an expression whose terms are patterns. */
export function parsePatternExpression<Leaf>(
  expression: string,
  syntax: Syntax,
  parse: (pattern: string) => Leaf,
): Term<Leaf> {
  const clash = syntax.symbols.find((symbol) => /[|&!()]/.test(symbol));
  if (clash) throw new RangeError(`${JSON.stringify(clash)} clashes with the operators of an expression`);

  const create = (pattern: string) => {
    // An operator that is left in a term stands inside the term's own parentheses.
    const [{ symbol, offset }] = splitPattern(pattern, ["|", "&"], syntax.escape);
    if (!symbol) return parse(pattern);
    const reason = `A pattern has no groups; write each one out, as in "*.jpg ${symbol} *.png", or escape the "${symbol}"`;
    throw new ParseError(reason, "operator-in-pattern", pattern, offset);
  };
  return parseFormula(expression, create, syntax.escape);
}

/** The predicate for an expression whose terms are patterns. */
export function compilePatternExpression(
  expression: string,
  syntax: Syntax,
  compile: (pattern: string) => Predicate,
): Predicate {
  const term = parsePatternExpression(expression, syntax, compile);
  if (typeof term === "function") return term;
  return (candidate) => typeof candidate === "string" && holds(term, ask, candidate);
}

function ask(predicate: Predicate, candidate: string): boolean {
  return predicate(candidate);
}
