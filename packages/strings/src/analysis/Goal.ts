import { Formula, type Term } from "@x/expression/internal";
import { RuleSet } from "./RuleSet.js";
import type { Rule, Universe } from "./Universe.js";

/** What a candidate must do: match some or none of these rules, or reach all or any of these goals. */
export type Goal = { kind: "some" | "none"; rules: RuleSet } | { kind: "all" | "any"; goals: Goal[] };

/** The goal that `term` is `wanted`. The plain terms of an `|` become one set of rules, and so are indexed. */
export function goalOf(term: Term<Rule>, wanted: boolean, universe: Universe): Goal {
  const setGoal = (rules: Rule[], matches: boolean): Goal => ({
    kind: matches ? "some" : "none",
    rules: new RuleSet(rules, universe),
  });
  if (!(term instanceof Formula)) return setGoal([term], wanted);
  if (term.operator === "!") return goalOf(term.operand(0), !wanted, universe);

  const isAny = (term.operator === "|") === wanted;
  const joined: Rule[] = [];
  const goals: Goal[] = [];
  for (let i = 0; i < term.count; i++) {
    const goal = goalOf(term.operand(i), wanted, universe);
    if (goal.kind === (isAny ? "some" : "none")) for (const rule of goal.rules.rules) joined.push(rule);
    else goals.push(goal);
  }
  return { kind: isAny ? "any" : "all", goals: joined.length ? [setGoal(joined, isAny), ...goals] : goals };
}
