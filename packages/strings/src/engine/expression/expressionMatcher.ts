import { holds } from "@x/expression/internal";
import { countingParser } from "../pattern/countingParser.js";
import { admitting, isCandidate, type Matcher, type MatchingLanguage } from "../pattern/Language.js";
import { parsePatternExpression } from "./parsePatternExpression.js";

/** `compileExpression`, in any language. */
export function expressionMatcher(expression: string, language: MatchingLanguage): Matcher {
  const parse = countingParser(language);
  const term = parsePatternExpression(expression, language, (pattern) => language.matcher(parse(pattern)));
  if (typeof term === "function") return admitting(language, term);
  return admitting(
    language,
    (text) => typeof text === "string" && holds(term, ask, text) && isCandidate(text, language),
  );
}

function ask(matches: Matcher, candidate: string): boolean {
  return matches(candidate);
}
