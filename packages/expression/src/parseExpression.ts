import { checkNesting, checkSource } from "./check.js";
import { ParseError } from "./ParseError.js";
import { parsePart } from "./parsePart.js";
import type { TermBuilder } from "./TermBuilder.js";

/** The longest expression, in UTF-16 units. */
export const MAX_EXPRESSION_LENGTH = 4_194_304;

/**
 * The parser behind `Expression.parse`. It recurses only at a group, so `checkNesting` bounds the stack.
 *
 * Operators are looked for in `scanned`, a text of the same length in which a language may have hidden some or added
 * others. Terms and messages always come from `source`.
 */
export function parseExpression<T>(
  source: string,
  builder: TermBuilder<T>,
  escapeChar?: string,
  scanned = source,
): T {
  checkSource(source, "expression", MAX_EXPRESSION_LENGTH);
  let at = 0;

  const fail = (reason: string, code: string, offset = at): never => {
    throw new ParseError(reason, code, source, offset);
  };
  const atEscape = () => (escapeChar && scanned.startsWith(escapeChar, at) ? escapeChar.length : 0);
  const atOneOf = (characters: RegExp) => characters.test(scanned.charAt(at)) && !atEscape();
  const takeHere = (symbol: string) => scanned[at] === symbol && !atEscape() && ++at;
  const take = (symbol: string) => {
    while (atOneOf(/\s/)) at++;
    return takeHere(symbol);
  };

  const unclosed = (offset: number) => fail('"(" is never closed', "unclosed-parenthesis", offset);

  const predicate = (): T => {
    const start = at;
    const opened: number[] = [];
    let end = at;
    while (at < source.length && (opened.length || !atOneOf(/[)|&!]/))) {
      const next = at + 1 + atEscape();
      if (next > source.length) fail("Nothing follows the escape", "dangling-escape");
      if (!atOneOf(/\s/)) end = next;
      if (takeHere("(")) opened.push(at - 1);
      else if (takeHere(")")) opened.pop();
      at = next;
    }
    if (opened.length) unclosed(opened[0]);
    if (end === start) fail("A term is missing", "missing-term");
    return parsePart(source, start, source.slice(start, end), (text) => builder.create(text, start));
  };

  const chain = (symbol: string, join: "and" | "or", operand: () => T): T => {
    let value = operand();
    while (take(symbol)) {
      takeHere(symbol);
      value = builder[join](value, operand());
    }
    return value;
  };

  /** Reads what follows a "(", or at depth 0 the whole source. */
  const group = (depth: number): T => {
    const opening = at - 1;
    checkNesting(depth, source, opening);
    const statement = () => (take("(") ? group(depth + 1) : predicate());
    const value = chain("|", "or", () =>
      chain("&", "and", () => (take("!") ? builder.not(statement()) : statement())),
    );
    if (take(")")) {
      if (!depth) fail('")" closes nothing', "unopened-parenthesis", at - 1);
    } else if (at < source.length) fail('"&" or "|" is missing', "missing-operator");
    else if (depth) unclosed(opening);
    return value;
  };

  return group(0);
}
