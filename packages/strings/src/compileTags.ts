import { ParseError } from "@x/expression";
import { checkSource, holds, MAX_EXPRESSION_LENGTH } from "@x/expression/internal";
import { parsePatternExpression } from "./engine/expression/parsePatternExpression.js";
import { compileIn, type Matcher } from "./engine/pattern/Language.js";
import { splitPattern } from "./engine/pattern/splitPattern.js";
import type { StringsOptions } from "./syntax/options.js";
import { stringsLanguage } from "./syntax/stringsLanguage.js";
import { wordsToSymbols } from "./syntax/wordsToSymbols.js";

/** One string is iterable, but it is not a list of tags. */
type NotString<Tags> = Tags extends string ? never : unknown;

/**
 * Compiles an expression about a list of tags, roles or labels. A term is a pattern, and holds if some tag
 * matches it. `and`, `or` and `not` mean `&`, `|` and `!`. A blank expression matches every list. The predicate takes
 * an iterable of tags, so one string is a type error.
 *
 * @throws {ParseError} if the expression or one of its patterns is invalid.
 * @example
 * compileTags("@smoke and not @slow*")(["@smoke", "@ui"]); // true
 */
export function compileTags(
  expression: string,
  options?: StringsOptions,
): <Tags>(tags: Tags & NotString<Tags>) => boolean {
  const language = stringsLanguage(options);
  checkSource(expression, "expression", MAX_EXPRESSION_LENGTH);
  if (!expression.trim()) return (tags) => !!tagsOf(tags);

  const create = (pattern: string, marked: string) => {
    checkOneTag(pattern, marked, language.escape);
    return compileIn(language, pattern);
  };
  const term = parsePatternExpression(expression, { ...language, markOperators: wordsToSymbols }, create);
  return (candidate) => {
    const tags = tagsOf(candidate);
    return !!tags && holds(term, someTagMatches, tags);
  };
}

function someTagMatches(matches: Matcher, tags: string[]): boolean {
  return tags.some(matches);
}

function tagsOf(candidate: unknown): string[] | undefined {
  if (!candidate || typeof candidate !== "object" || !(Symbol.iterator in candidate)) return undefined;
  const tags = [...(candidate as Iterable<unknown>)];
  return candidate instanceof String || tags.some((tag) => typeof tag !== "string")
    ? undefined
    : (tags as string[]);
}

/** Refuses the operators of older tag languages, which would silently be part of a tag here. */
function checkOneTag(pattern: string, marked: string, escapeChar: string | undefined): void {
  const fail = (reason: string, offset: number) => {
    throw new ParseError(reason, "not-one-tag", pattern, offset);
  };
  if (pattern[0] === "~" && escapeChar !== "~") fail('~ is not an operator; write "not" before the tag', 0);
  const separators = [...new Set(marked.match(/[\s,]/g))].filter((each) => each !== escapeChar);
  const [{ symbol, offset }] = splitPattern(marked, separators, escapeChar);
  if (symbol === ",") fail('A comma is not an operator; write "or" or "and" between the tags', offset);
  if (symbol) fail('An operator is missing; write "and" or "or" between the tags', offset);
}
