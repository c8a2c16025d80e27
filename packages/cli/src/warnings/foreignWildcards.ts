import { Expression } from "@x/expression";
import { warn } from "../output/report.js";
import { foreignWildcard } from "../shared/lineFaults.js";
import type { Syntax } from "../shared/Syntax.js";
import { FLAG_NAMES } from "../syntaxFlags.js";

/** Under `-d`, warns of the first broker wildcard in an expression that is known to parse. */
export function warnOfForeignWildcards(expression: string, syntax: Syntax): void {
  if (syntax.settings.delimiter === undefined) return;
  const either = (left?: string, right?: string) => left ?? right;
  const builder = {
    create: (text: string) => foreignWildcard(text, syntax, FLAG_NAMES),
    and: either,
    or: either,
    not: either,
  };
  const warning = Expression.parse(expression, builder, { escape: syntax.settings.escape });
  if (warning) warn(warning);
}
