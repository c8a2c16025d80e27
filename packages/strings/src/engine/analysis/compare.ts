import { relationOf } from "@x/expression/internal";
import { parsePatternExpression } from "../expression/parsePatternExpression.js";
import type { ListSyntax } from "../rules/ListSyntax.js";
import { PASSES, type Rule } from "../rules/Rule.js";
import { readPassingRules } from "../rules/readRules.js";
import type { AnalysisOptions } from "./Budget.js";
import { Context } from "./Context.js";
import { expressionGoal } from "./expressionGoal.js";
import { findWitness } from "./findWitness.js";
import { ListQuestions } from "./ListQuestions.js";
import { type Goal, noMatch, type Question, withGoals } from "./Question.js";

/** A rule, and a candidate that passes through it. */
export interface RuleExample {
  /** The rule as it was given. An expression counts as one rule. */
  rule: string;
  /** A short candidate, made of visible characters where possible. Which one is given may change between releases. */
  example: string;
}

/** How two sets of rules relate, for every possible candidate. */
export interface Comparison {
  /** The first of these that holds. `"subset"` means that the second lets in everything that the first does. */
  relation: "equal" | "subset" | "superset" | "disjoint" | "overlap";
  /** The rules of the first through which some candidate passes both. */
  both: RuleExample[];
  /** The rules of the first through which some candidate passes that the second refuses. */
  onlyFirst: RuleExample[];
  /** The rules of the second through which some candidate passes that the first refuses. */
  onlySecond: RuleExample[];
}

/** An expression or a list. */
interface Side {
  /** Each rule through which a candidate can pass, with questions that together cover those candidates. */
  rules: { source: string; ways: Question[] }[];
  passes: Goal;
  fails: Goal;
}

/** `compareRules`, in any syntax. */
export function compare(
  first: string | Iterable<string>,
  second: string | Iterable<string>,
  options: AnalysisOptions | undefined,
  syntax: ListSyntax,
): Comparison {
  const context = new Context(options, syntax);
  const [a, b] = [first, second].map((rules) =>
    typeof rules === "string" && !context.settings.language.format
      ? expressionSide(rules, context)
      : listSide(rules, context),
  );
  const examples = (side: Side, goals: Goal[]): RuleExample[][] => {
    const found = goals.map((): RuleExample[] => []);
    for (const { source, ways } of side.rules) {
      const budget = context.budgetFor(source);
      goals.forEach((goal, i) => {
        let example: string | undefined;
        for (const way of ways) example ??= findWitness(withGoals(way, goal), context, budget);
        if (example !== undefined) found[i].push({ rule: source, example });
      });
    }
    return found;
  };

  const [both, onlyFirst] = examples(a, [b.passes, b.fails]);
  const [onlySecond] = examples(b, [a.fails]);
  return {
    relation: relationOf(both.length > 0, onlyFirst.length > 0, onlySecond.length > 0),
    both,
    onlyFirst,
    onlySecond,
  };
}

function expressionSide(source: string, context: Context): Side {
  const { language } = context.settings;
  let count = 0;
  const term = parsePatternExpression(source, language, (text): Rule => {
    const index = count++;
    return { index, source: text, text, patterns: language.parse(text), result: PASSES, priority: -index };
  });
  const [passes, fails] = [true, false].map((isWanted) => expressionGoal(term, isWanted, context));
  return {
    rules: [{ source, ways: [withGoals({ required: [], avoided: [], goals: [] }, passes)] }],
    passes,
    fails,
  };
}

function listSide(sources: Iterable<string>, context: Context): Side {
  const questions = new ListQuestions(readPassingRules(sources, context.settings), context);
  const { list } = questions;
  const isNotExcluded = [noMatch(list, (rule) => !rule.result)];
  // Without an order, a candidate passes through every rule that matches it, and not only through the first.
  const waysOf = (rule: Rule): Question[] =>
    context.settings.isOrdered
      ? questions.waysToDecide(rule)
      : [{ required: [context.patternOf(rule)], avoided: [], goals: isNotExcluded }];
  const distinct = list.rules.filter(
    (rule) => rule.result && list.byText.get(rule.text)?.find((each) => each.result) === rule,
  );
  return {
    rules: distinct.map((rule) => ({ source: rule.source, ways: waysOf(rule) })),
    passes: questions.passes(true),
    fails: questions.passes(false),
  };
}
