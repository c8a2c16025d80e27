import { type Rule, resultOf } from "../rules/Rule.js";
import { topOf } from "../rules/RuleList.js";
import type { Budget } from "./Budget.js";
import type { Context } from "./Context.js";
import { changedRules } from "./changedRules.js";
import type { ListQuestions } from "./ListQuestions.js";
import { both, type Question } from "./Question.js";

/** One rule from each of two lists, or the absence of one, that give different results. */
export interface Pairing {
  readonly rules: readonly [Rule | undefined, Rule | undefined];
  /** Asks for a candidate that these two decide. */
  readonly question: Question;
  readonly budget: Budget;
}

/** The pairings that may decide a candidate, other than through an ignored folder above it. */
export function* directPairings(sides: readonly ListQuestions[], context: Context): Iterable<Pairing> {
  const changed = changedRules(sides[0].list, sides[1].list);
  const changedFirst = new Set<Rule | undefined>(changed[0]);
  for (const [side, rules] of changed.entries()) {
    for (const rule of rules) {
      for (const pairing of pairingsOf(rule, sides[side].decides(rule), side, sides, context)) {
        // If both rules changed, the first list has brought them up.
        if (side === 0 || !changedFirst.has(pairing.rules[0])) yield pairing;
      }
    }
  }
}

/** The pairings of `rule`, from the list `side`, with what may decide the candidates of `way` in the other list. */
export function* pairingsOf(
  rule: Rule,
  way: Question,
  side: number,
  sides: readonly ListQuestions[],
  context: Context,
): Iterable<Pairing> {
  const other = sides[1 - side];
  const budget = context.budgetFor(rule.source);
  for (const partner of partnersOf(rule, way, other, budget)) {
    if (resultOf(partner) === rule.result) continue;
    yield {
      rules: side ? [partner, rule] : [rule, partner],
      question: both(way, other.decides(partner)),
      budget,
    };
  }
}

function* partnersOf(
  rule: Rule,
  way: Question,
  other: ListQuestions,
  budget: Budget,
): Iterable<Rule | undefined> {
  const [pattern] = way.required;
  if (pattern.isLiteral && !other.list.inherits)
    return yield topOf(other.list.matching(pattern.sample as string));
  yield undefined;
  yield* other.unlike(rule.result).for(way, budget);
}
