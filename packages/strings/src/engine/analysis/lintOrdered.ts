import { type Rule, resultOf } from "../rules/Rule.js";
import { topOf } from "../rules/RuleList.js";
import type { Budget } from "./Budget.js";
import type { Context } from "./Context.js";
import type { Finding, LintReport } from "./Finding.js";
import { findText } from "./findText.js";
import { findWitness } from "./findWitness.js";
import { ListQuestions } from "./ListQuestions.js";
import { withGoals } from "./Question.js";

/**
 * The findings for an ordered list. First go the rules that never decide. Then each other rule goes if the rules that
 * are left give its candidates the same result.
 *
 * That second pass runs from the first rule to the last, and once is enough: whether a rule is needed depends on the
 * rules before it, and deleting a later rule can only give it more candidates. No deletion changes a result, so the
 * ignored folders stay the same throughout.
 */
export function lintOrdered(rules: readonly Rule[], context: Context): LintReport {
  const questions = new ListQuestions(rules, context);
  const { list } = questions;
  const reported = new Map<Rule, Finding>();
  const prerequisites = new Map<number, number>();
  const isKept = (rule: Rule) => !reported.has(rule);

  const deciding: { rule: Rule; shortest: string; budget: Budget }[] = [];
  for (const rule of rules) {
    const budget = context.budgetFor(rule.source);
    // A search prefers any other text to the empty one.
    const shortest = list.decide("") === rule ? "" : findWitness(questions.decides(rule), context, budget);
    if (shortest === undefined) reported.set(rule, findingForUnused(rule, questions, context, budget));
    else deciding.push({ rule, shortest, budget });
  }

  for (const { rule, shortest, budget } of deciding) {
    /** The rule that would decide a candidate differently if `rule` were deleted and only the `remaining` were left. */
    const findDifference = (remaining: (other: Rule) => boolean) => {
      const counts = (other: Rule) => other.priority < rule.priority && remaining(other);
      const accepts = (decider: Rule | undefined) => resultOf(decider) !== rule.result;
      const choices = questions.unlike(rule.result, false);
      const question = withGoals(questions.decides(rule), {
        kind: "decision",
        list,
        counts,
        accepts,
        choices,
      });
      const text = accepts(topOf(list.matching(shortest), counts))
        ? shortest
        : findWitness(question, context, budget);
      return text === undefined ? undefined : { decider: topOf(list.matching(text), counts) };
    };
    if (findDifference(isKept)) continue;
    const obstacle = reported.size ? findDifference(() => true)?.decider : undefined;
    if (obstacle) prerequisites.set(rule.index, obstacle.index);
    reported.set(rule, findingOf("redundant", rule, undefined));
  }

  for (const { rule, shortest } of deciding) {
    if (!isKept(rule))
      reported.set(rule, findingOf("redundant", rule, topOf(list.matching(shortest), isKept)));
  }
  return { findings: [...reported.values()], prerequisites };
}

/** The finding for a rule that never decides. */
function findingForUnused(
  rule: Rule,
  { list, notInherited }: ListQuestions,
  context: Context,
  budget: Budget,
): Finding {
  const pattern = context.patternOf(rule);
  const shortest = pattern.matches("") ? "" : findText([pattern], [], context, budget);
  if (shortest === undefined && context.settings.language.format) {
    return { ...findingOf("invalid", rule, undefined), reason: "no valid path matches this pattern" };
  }
  const isBlocked =
    list.inherits &&
    !rule.result &&
    findWitness({ required: [pattern], avoided: [], goals: notInherited }, context, budget) === undefined;
  return findingOf(isBlocked ? "blocked" : "overridden", rule, list.decide(shortest));
}

function findingOf(kind: Finding["kind"], { index, source }: Rule, by: Rule | undefined): Finding {
  return by ? { kind, index, rule: source, by: by.index } : { kind, index, rule: source };
}
