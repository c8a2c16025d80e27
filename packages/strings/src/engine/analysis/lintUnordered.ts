import type { Rule } from "../rules/Rule.js";
import type { AnalyzedList } from "./AnalyzedList.js";
import type { Budget } from "./Budget.js";
import type { Context } from "./Context.js";
import type { Finding } from "./Finding.js";
import { covers, findText } from "./findText.js";
import { findWitness } from "./findWitness.js";
import { ListQuestions } from "./ListQuestions.js";

/** The findings for a list without an order. Each is about a pair of rules. */
export function lintUnordered(rules: readonly Rule[], context: Context): Finding[] {
  const [passing, exclusions] = [true, false].map(
    (passes) =>
      new ListQuestions(
        rules.filter((rule) => !!rule.result === passes),
        context,
      ),
  );

  const findingFor = (rule: Rule, budget: Budget): Finding | undefined => {
    const { index, source } = rule;
    const pattern = context.patternOf(rule);
    // Whatever covers the rule also matches this text, so one look-up gives the suspects.
    const text = findText([pattern], [], context, budget);
    const earliestCover = (list: AnalyzedList, counts?: (other: Rule) => boolean) => {
      const suspects = text === undefined ? list.rules : list.matching(text).map(([first]) => first);
      return [...suspects]
        .sort((a, b) => a.index - b.index)
        .find(
          (other) =>
            other !== rule &&
            covers(context.patternOf(other), pattern, context, budget) &&
            (!counts || counts(other)),
        );
    };

    // Of two rules that match the same, the later one is reported.
    const isEarlierOrWider = (other: Rule) =>
      other.index < index || !covers(pattern, context.patternOf(other), context, budget);
    const shadow = earliestCover((rule.result ? passing : exclusions).list, isEarlierOrWider);
    if (shadow) return { kind: "shadowed", index, rule: source, by: shadow.index };
    if (rule.result) {
      const exclusion = earliestCover(exclusions.list);
      return exclusion ? { kind: "excluded", index, rule: source, by: exclusion.index } : undefined;
    }
    const shared = findWitness(
      { required: [pattern], avoided: [], goals: [passing.passes(true)] },
      context,
      budget,
    );
    return shared === undefined ? { kind: "idle", index, rule: source } : undefined;
  };

  return rules.flatMap((rule) => {
    const budget = context.budgetFor(rule.source);
    return context.attempt(rule, budget, () => findingFor(rule, budget)) ?? [];
  });
}
