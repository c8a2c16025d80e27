import type { Explanation } from "@x/expression";
import { explain } from "@x/expression/internal";
import { isCandidate, type Language } from "../pattern/Language.js";
import { parsePatternExpression } from "./parsePatternExpression.js";
import { patternTest } from "./patternTest.js";

/** `compileExplanation`, in any language. */
export function explainer<Parsed>(
  expression: string,
  language: Language<Parsed>,
): (candidate: unknown) => Explanation {
  const term = parsePatternExpression(expression, language, (description) => ({
    description,
    fits: patternTest(description, language),
  }));
  return (candidate) =>
    explain(
      term,
      ({ description, fits }) => ({ description, satisfied: fits(candidate), children: [] }),
      isCandidate(candidate, language),
    );
}
