import { ParseError } from "@x/expression";
import type { Language } from "../pattern/Language.js";
import { splitPattern } from "../pattern/splitPattern.js";

/** Refuses an operator between the parentheses of an exclusion, as an expression does. */
export function checkOperators(rule: string, { symbols, escape: escapeChar }: Language): void {
  if (!rule.includes("(")) return;
  const stops = [..."()|&"].filter((stop) => stop !== escapeChar && !symbols.join("").includes(stop));
  let depth = 0;
  let operator = 0;
  for (const { symbol, offset } of splitPattern(rule.slice(1), stops, escapeChar)) {
    if (symbol === "(") depth++;
    else if (!depth || !symbol) continue;
    else if (symbol !== ")") operator ||= offset + 1;
    else if (!--depth && operator) {
      const reason =
        "These parentheses are literal text; write one exclusion for each pattern, or escape the operator";
      throw new ParseError(reason, "operator-in-pattern", rule, operator);
    }
  }
}
