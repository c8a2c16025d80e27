import { type Decision, decisionOf } from "../rules/Decision.js";
import type { ListSyntax } from "../rules/ListSyntax.js";
import { type Rule, resultOf } from "../rules/Rule.js";
import { topOf } from "../rules/RuleList.js";
import { readPassingRules } from "../rules/readRules.js";
import type { AnalysisOptions, Budget } from "./Budget.js";
import { Context } from "./Context.js";
import { changedRules } from "./changedRules.js";
import { findWitness } from "./findWitness.js";
import { ListQuestions } from "./ListQuestions.js";
import type { Question } from "./Question.js";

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
  syntax: ListSyntax,
): Change[] {
  const context = new Context(options, syntax);
  const sides = [before, after].map(
    (rules) => new ListQuestions(readPassingRules(rules, context.settings), context),
  );
  const changes = new Map<string, Change>();
  // A set also visits the rules that are added to it during the loop.
  const pending = changedRules(sides[0].list, sides[1].list).map((rules) => new Set(rules));
  const explored = new Set<Rule>();

  const explore = (side: number, rule: Rule) => {
    const budget = context.budgetFor(rule.source);
    for (const way of sides[side].waysToDecide(rule)) {
      for (const [partner, partnerWay] of partnersOf(rule, way, sides[1 - side], budget)) {
        const [old, current] = side ? [partner, rule] : [rule, partner];
        const key = `${old?.index} ${current?.index}`;
        const example = changes.has(key) ? undefined : findWitness(both(way, partnerWay), context, budget);
        if (example === undefined) continue;
        changes.set(key, { example, before: decisionOf(old), after: decisionOf(current) });
        // Inside a folder that only one list ignores, even two unchanged rules can form a pair.
        if (partner?.result && sides[side].list.inherits) pending[1 - side].add(partner);
      }
    }
  };
  while (pending.some((rules) => rules.size)) {
    for (const [side, rules] of pending.entries()) {
      for (const rule of rules) if (!explored.has(rule)) explore(side, rule);
      for (const rule of rules) explored.add(rule);
      rules.clear();
    }
  }

  const indexOf = (decision: Decision | undefined) => decision?.index ?? -1;
  return [...changes.values()].sort(
    (a, b) => indexOf(a.after) - indexOf(b.after) || indexOf(a.before) - indexOf(b.before),
  );
}

/** What may decide the candidates of `way` in the other list with another result than `rule`, and the question for it. */
function* partnersOf(
  rule: Rule,
  way: Question,
  other: ListQuestions,
  budget: Budget,
): Iterable<[Rule | undefined, Question]> {
  const [pattern] = way.required;
  if (pattern.isLiteral && !other.list.inherits) {
    const partner = topOf(other.list.matching(pattern.sample as string));
    if (resultOf(partner) !== rule.result) yield [partner, other.decides(partner)];
    return;
  }
  if (rule.result) yield [undefined, other.decides(undefined)];
  for (const partner of other.unlike(rule.result).for(way, budget)) {
    if (partner.result !== rule.result) yield [partner, other.decides(partner)];
  }
  if (other.list.inherits && !rule.result) {
    for (const partner of other.ignoringFolders.for(way, budget))
      yield [partner, other.decidesInside(partner)];
  }
}

function both(a: Question, b: Question): Question {
  return {
    required: [...new Set([...a.required, ...b.required])],
    avoided: [],
    goals: [...a.goals, ...b.goals],
  };
}
