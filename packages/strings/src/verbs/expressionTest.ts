import { holds } from "@x/expression/internal";
import { isCandidate, type Language, type Predicate } from "../pattern/Language.js";
import { parsePatternExpression } from "./parsePatternExpression.js";
import { patternTest } from "./patternTest.js";

/** `compileExpression`, in any language. */
export function expressionTest<Parsed>(expression: string, language: Language<Parsed>): Predicate {
  const term = parsePatternExpression(expression, language, (pattern) => patternTest(pattern, language));
  if (typeof term === "function") return term;
  return (text) => typeof text === "string" && holds(term, ask, text) && isCandidate(text, language);
}

function ask(predicate: Predicate, candidate: string): boolean {
  return predicate(candidate);
}
