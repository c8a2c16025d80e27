import { ParseError } from "@x/expression";
import { parseCheckingFix, parsePart } from "@x/expression/internal";
import { countingParser } from "../pattern/countingParser.js";
import { splitPattern } from "../pattern/splitPattern.js";
import type { ListLanguage } from "./ListSyntax.js";
import { PASSES, type Rule } from "./Rule.js";
import { trimRule } from "./trimRule.js";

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
  const parseRule = (source: string) => {
    const excludes = source.startsWith("!");
    if (excludes) language.checkExclusion?.(source, language);
    const patterns = excludes ? parsePart(source, 1, source.slice(1), parse) : parse(source);
    checkEnds(source, language);
    return patterns;
  };

  for (const [index, source] of sources.entries()) {
    const excludes = source.startsWith("!");
    const text = excludes ? source.slice(1) : source;
    const patterns = parseCheckingFix(source, parseRule);
    // Without an order, exclusions outrank all other rules, and otherwise the first rule wins.
    const priority = isOrdered ? index : (excludes ? sources.length : 0) - index;
    yield { index, source, text, patterns, result: excludes ? "" : PASSES, priority };
  }
}

/** Refuses the white space that a careless split leaves, with which an exclusion would exclude nothing. */
function checkEnds(rule: string, { symbols, escape: escapeChar }: ListLanguage): void {
  if (rule.endsWith("\r") && !splitPattern(rule, ["\r"], escapeChar).at(-1)?.text) {
    const reason = "The rule ends in a CR; split the text at /\\r?\\n/";
    throw new ParseError(reason, "line-break", rule, rule.length - 1, rule.replace(/\r+$/, ""));
  }
  if (!/^\s*!/.test(rule) || /\s/.test(symbols.join("") + escapeChar)) return;
  const fix = `!${trimRule(rule.trimStart().slice(1), escapeChar)}`;
  if (fix === rule) return;
  const reason = "This white space is part of the pattern; trim the exclusion, or use splitList";
  const offset = rule.startsWith(fix) ? fix.length : rule.search(/\s/);
  throw new ParseError(reason, offset ? "padded-exclusion" : "indented-exclusion", rule, offset, fix);
}
