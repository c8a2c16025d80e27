import { holds } from "@x/expression/internal";
import { compileIn, isCandidate, type Language, type Matcher } from "../pattern/Language.js";
import { parsePatternExpression } from "./parsePatternExpression.js";

/** `compileExpression`, in any language. */
export function expressionMatcher(expression: string, language: Language): Matcher {
  const term = parsePatternExpression(expression, language, (pattern) => compileIn(language, pattern));
  if (typeof term === "function") return term;
  return (text) => typeof text === "string" && holds(term, ask, text) && isCandidate(text, language);
}

function ask(matches: Matcher, candidate: string): boolean {
  return matches(candidate);
}
