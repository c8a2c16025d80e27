import { Formula, type Term } from "@x/expression/internal";
import type { Rule } from "../rules/Rule.js";
import type { Context } from "./Context.js";
import { ListQuestions } from "./ListQuestions.js";
import type { Goal } from "./Question.js";

/** Rules of which some must match, or none. */
interface Group {
  rules: Rule[];
  matches: boolean;
}

/** The goal that the expression `term` is `isWanted`. The plain terms of a `|` become one list, and so are indexed. */
export function expressionGoal(term: Term<Rule>, isWanted: boolean, context: Context): Goal {
  const toGoal = (part: Goal | Group): Goal =>
    "rules" in part ? new ListQuestions(part.rules, context).passes(part.matches) : part;

  const convert = (part: Term<Rule>, wanted: boolean): Goal | Group => {
    if (!(part instanceof Formula)) return { rules: [part], matches: wanted };
    if (part.operator === "!") return convert(part.operand(0), !wanted);
    const isAny = (part.operator === "|") === wanted;
    const group: Group = { rules: [], matches: isAny };
    const goals: Goal[] = [];
    for (let i = 0; i < part.count; i++) {
      const operand = convert(part.operand(i), wanted);
      if ("rules" in operand && operand.matches === isAny)
        for (const rule of operand.rules) group.rules.push(rule);
      else goals.push(toGoal(operand));
    }
    if (!goals.length) return group;
    return { kind: isAny ? "any" : "all", goals: group.rules.length ? [toGoal(group), ...goals] : goals };
  };
  return toGoal(convert(term, isWanted));
}
