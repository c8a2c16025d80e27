import type { AnalysisSyntax } from "../rules/ListSyntax.js";
import { readRules } from "../rules/readRules.js";
import { AnalyzedPattern } from "./AnalyzedPattern.js";
import type { AnalysisOptions } from "./Budget.js";
import { Context } from "./Context.js";
import { changesBetween } from "./changesBetween.js";
import { ListQuestions } from "./ListQuestions.js";
import { withGoals } from "./Question.js";

/** `diffRules` for files alone: whether any file that the list `meant` does not let pass gets another result. */
export function changesOtherFiles(
  before: Iterable<string>,
  after: Iterable<string>,
  meant: Iterable<string>,
  options: AnalysisOptions | undefined,
  syntax: AnalysisSyntax,
): boolean {
  const context = new Context(options, syntax);
  const [old, current, exempt] = [before, after, meant].map(
    (lines) => new ListQuestions([...readRules(lines, context.settings)], context),
  );
  // A folder is any segments, and then an empty one.
  const folders = new AnalyzedPattern(
    undefined,
    [{ runs: [[], [{ runs: [""] }]] }],
    context.settings.language,
  );
  const scope = withGoals({ required: [], avoided: [folders], goals: [] }, exempt.passes(false));
  for (const _ of changesBetween([old, current], context, scope)) return true;
  return false;
}
