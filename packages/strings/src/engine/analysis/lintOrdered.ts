import { type Rule, resultOf } from "../rules/Rule.js";
import { topOf } from "../rules/RuleList.js";
import type { AnalyzedList } from "./AnalyzedList.js";
import { type Budget, provesQuickly } from "./Budget.js";
import type { Context } from "./Context.js";
import type { Evidence, Finding, LintReport } from "./Finding.js";
import { findText } from "./findText.js";
import { findWitness } from "./findWitness.js";
import { ListQuestions } from "./ListQuestions.js";
import { withGoals } from "./Question.js";

/** Why a rule does nothing. */
interface Cause {
  kind: Finding["kind"];
  shortest: string | undefined;
  by: Rule | undefined;
  prerequisite?: Rule | undefined;
}

/**
 * The findings for an ordered list. First go the rules that never decide. Then each other rule goes if the rules that
 * are left give its candidates the same result.
 *
 * That second pass runs from the first rule to the last, and once is enough: whether a rule is needed depends on the
 * rules before it, and deleting a later rule can only give it more candidates. No deletion changes a result, so the
 * ignored folders stay the same throughout.
 */
export function lintOrdered(rules: readonly Rule[], context: Context, skipsRedundant: boolean): LintReport {
  const questions = new ListQuestions(rules, context);
  const { list } = questions;
  const reported = new Map<Rule, Cause>();
  const isKept = (rule: Rule) => !reported.has(rule);

  const deciding: { rule: Rule; shortest: string; budget: Budget }[] = [];
  for (const rule of rules) {
    const budget = context.budgetFor(rule.source);
    context.attempt(rule, budget, () => {
      // A search prefers any other text to the empty one.
      const shortest = list.decide("") === rule ? "" : findWitness(questions.decides(rule), context, budget);
      if (shortest === undefined) reported.set(rule, whyUnused(rule, questions, context, budget));
      else if (!skipsRedundant) deciding.push({ rule, shortest, budget });
    });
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
    context.attempt(rule, budget, () => {
      if (findDifference(isKept)) return;
      const prerequisite = reported.size ? findDifference(() => true)?.decider : undefined;
      reported.set(rule, { kind: "redundant", shortest, by: undefined, prerequisite });
    });
  }

  const report: LintReport = { findings: [], evidence: new Map() };
  for (const [rule, cause] of reported) {
    const { kind, shortest, prerequisite } = cause;
    // Which rule takes the place of a redundant one is known only now.
    const by = kind === "redundant" ? topOf(list.matching(shortest as string), isKept) : cause.by;
    const finding: Finding = { kind, index: rule.index, rule: rule.source };
    if (by) finding.by = by.index;
    if (kind === "invalid") finding.reason = "no valid path matches this pattern";
    const evidence: Evidence = {
      shortest,
      prerequisite: prerequisite?.index,
      isByAlone: () => !!by && takesAllOf(by, rule, list, context),
    };
    report.findings.push(finding);
    report.evidence.set(rule.index, evidence);
  }
  return report;
}

/** The cause for a rule that never decides. */
function whyUnused(
  rule: Rule,
  { list, notInherited }: ListQuestions,
  context: Context,
  budget: Budget,
): Cause {
  const pattern = context.patternOf(rule);
  const shortest = pattern.matches("") ? "" : findText([pattern], [], context, budget);
  if (shortest === undefined && context.settings.language.format)
    return { kind: "invalid", shortest, by: undefined };
  const isBlocked =
    list.inherits &&
    !rule.result &&
    findWitness({ required: [pattern], avoided: [], goals: notInherited }, context, budget) === undefined;
  return { kind: isBlocked ? "blocked" : "overridden", shortest, by: list.decide(shortest) };
}

function takesAllOf(by: Rule, rule: Rule, list: AnalyzedList, context: Context): boolean {
  const reach = [context.patternOf(by), ...(list.inherits && by.result ? [list.insideOf(by)] : [])];
  return provesQuickly((budget) => findText([context.patternOf(rule)], reach, context, budget) === undefined);
}
