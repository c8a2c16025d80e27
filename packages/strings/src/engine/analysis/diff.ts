import { type Decision, decisionOf } from "../rules/Decision.js";
import type { AnalysisSyntax } from "../rules/ListSyntax.js";
import { readPassingRules } from "../rules/readRules.js";
import type { AnalysisOptions } from "./Budget.js";
import { Context } from "./Context.js";
import { changesBetween } from "./changesBetween.js";
import { ListQuestions } from "./ListQuestions.js";

/** A pair of deciding rules under which some candidate gets a different result. */
export interface Change {
  /** Such a candidate. Which one is given may change between releases. */
  example: string;
  /** The example's decision in the old list, or `undefined` if no rule matches it there. */
  before: Decision | undefined;
  /** The example's decision in the new list, or `undefined` if no rule matches it there. */
  after: Decision | undefined;
}

/** `diffRules`, in any syntax. */
export function diff(
  before: Iterable<string>,
  after: Iterable<string>,
  options: AnalysisOptions | undefined,
  syntax: AnalysisSyntax,
): Change[] {
  const context = new Context(options, syntax);
  const sides = [before, after].map(
    (rules) => new ListQuestions([...readPassingRules(rules, context.settings)], context),
  );
  const changes = Array.from(changesBetween(sides, context), ({ example, rules }) => ({
    example,
    before: decisionOf(rules[0]),
    after: decisionOf(rules[1]),
  }));
  const indexOf = (decision: Decision | undefined) => decision?.index ?? -1;
  return changes.sort((a, b) => indexOf(a.after) - indexOf(b.after) || indexOf(a.before) - indexOf(b.before));
}
