import { Expression } from "@x/expression";
import type { Syntax } from "@x/review";
import { foreignWildcard } from "@x/review";
import { FLAG_NAMES } from "./syntaxFlags.js";

/** Under `-d`, refuses a broker wildcard in an expression that is known to parse. */
export function checkWildcards(expression: string, syntax: Syntax): void {
  if (syntax.settings.delimiter === undefined) return;
  const either = (left?: string, right?: string) => left ?? right;
  const builder = {
    create: (text: string) => foreignWildcard(text, syntax, FLAG_NAMES),
    and: either,
    or: either,
    not: either,
  };
  const fault = Expression.parse(expression, builder, { escape: syntax.settings.escape });
  if (fault) throw new Error(fault);
}
