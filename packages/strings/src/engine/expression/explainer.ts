import type { Explanation } from "@x/expression";
import { explain } from "@x/expression/internal";
import { countingParser } from "../pattern/countingParser.js";
import { admitting, isCandidate, type MatchingLanguage } from "../pattern/Language.js";
import { parsePatternExpression } from "./parsePatternExpression.js";

/** `compileExplanation`, in any language. */
export function explainer(
  expression: string,
  language: MatchingLanguage,
): (candidate: unknown) => Explanation {
  const parse = countingParser(language);
  const term = parsePatternExpression(expression, language, (description) => ({
    description,
    matches: language.matcher(parse(description)),
  }));
  return admitting(language, (candidate) =>
    explain(
      term,
      ({ description, matches }) => ({ description, satisfied: matches(candidate), children: [] }),
      isCandidate(candidate, language),
    ),
  );
}
