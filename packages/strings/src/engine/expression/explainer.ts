import type { Explanation } from "@x/expression";
import { explain } from "@x/expression/internal";
import { compileIn, isCandidate, type Language } from "../pattern/Language.js";
import { parsePatternExpression } from "./parsePatternExpression.js";

/** `compileExplanation`, in any language. */
export function explainer(expression: string, language: Language): (candidate: unknown) => Explanation {
  const term = parsePatternExpression(expression, language, (description) => ({
    description,
    matches: compileIn(language, description),
  }));
  return (candidate) =>
    explain(
      term,
      ({ description, matches }) => ({ description, satisfied: matches(candidate), children: [] }),
      isCandidate(candidate, language),
    );
}
