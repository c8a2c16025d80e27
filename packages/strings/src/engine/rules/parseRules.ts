import { ParseError } from "@x/expression";
import { parsePart } from "@x/expression/internal";
import { countingParser } from "../pattern/countingParser.js";
import { splitPattern } from "../pattern/splitPattern.js";
import type { ListLanguage } from "./ListSyntax.js";
import { PASSES, type Rule } from "./Rule.js";

/** Parses patterns with a `!` before each exclusion. Rules come one at a time, so that a caller need not keep them. */
export function* parseRules(
  sources: readonly string[],
  language: ListLanguage,
  isOrdered: boolean,
): Iterable<Rule> {
  if ([language.escape, ...language.symbols].some((symbol) => symbol?.startsWith("!"))) {
    throw new RangeError('"!" clashes with the exclusions of a list');
  }
  const parse = countingParser(language);
  const { checkExclusion = (rule: string) => checkOperators(rule, language) } = language;

  for (const [index, source] of sources.entries()) {
    const excludes = source.startsWith("!");
    const text = excludes ? source.slice(1) : source;
    if (excludes) checkExclusion(source);
    const patterns = excludes ? parsePart(source, 1, text, parse) : parse(text);
    checkEnds(source, language.escape);
    // Without an order, exclusions outrank all other rules, and otherwise the first rule wins.
    const priority = isOrdered ? index : (excludes ? sources.length : 0) - index;
    yield { index, source, text, patterns, result: excludes ? "" : PASSES, priority };
  }
}

/** Refuses the white space that a careless split leaves, with which an exclusion would exclude nothing. */
function checkEnds(rule: string, escapeChar: string | undefined): void {
  if (/^\s+!/.test(rule) && rule[0] !== escapeChar) {
    const reason = "An exclusion must start with its !; trim the rules, or use splitList";
    throw new ParseError(reason, "indented-exclusion", rule, 0, rule.trim());
  }
  if (rule.endsWith("\r") && !splitPattern(rule, ["\r"], escapeChar).at(-1)?.text) {
    const reason = "The rule ends in a CR; split the text at /\\r?\\n/";
    throw new ParseError(reason, "line-break", rule, rule.length - 1, rule.replace(/\r+$/, ""));
  }
}

/** Refuses an operator between the parentheses of an exclusion, as an expression does. */
function checkOperators(rule: string, { symbols, escape: escapeChar }: ListLanguage): void {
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
