import { relationOf } from "@x/expression/internal";
import { parsePatternExpression } from "../expression/parsePatternExpression.js";
import { countingParser } from "../pattern/countingParser.js";
import type { AnalysisSyntax } from "../rules/ListSyntax.js";
import { PASSES, type Rule } from "../rules/Rule.js";
import { readPassingRules } from "../rules/readRules.js";
import type { AnalysisOptions } from "./Budget.js";
import { Context } from "./Context.js";
import { expressionGoal } from "./expressionGoal.js";
import { findWitness } from "./findWitness.js";
import { ListQuestions } from "./ListQuestions.js";
import { directPairings } from "./pairings.js";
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
  /** Only for a list. */
  questions?: ListQuestions;
}

/** `compareRules`, in any syntax. */
export function compare(
  first: string | Iterable<string>,
  second: string | Iterable<string>,
  options: AnalysisOptions | undefined,
  syntax: AnalysisSyntax,
): Comparison {
  const context = new Context(options, syntax);
  const [a, b] = [first, second].map((rules) =>
    typeof rules === "string" && !context.settings.language.format
      ? expressionSide(rules, context)
      : listSide(rules, context),
  );
  const examples = (side: Side, goal: Goal): RuleExample[] =>
    side.rules.flatMap(({ source, ways }) => {
      const budget = context.budgetFor(source);
      let example: string | undefined;
      for (const way of ways) example ??= findWitness(withGoals(way, goal), context, budget);
      return example === undefined ? [] : { rule: source, example };
    });

  let both: RuleExample[];
  let onlyFirst: RuleExample[];
  let onlySecond: RuleExample[];
  if (a.questions?.list.inherits && b.questions) {
    const only = ignoredByOnlyOne([a.questions, b.questions], context);
    // If the second list ignores a folder above what the first decides, the first does not ignore that folder.
    both = examples(a, b.questions.passes(true, [...only[1].keys()]));
    [onlyFirst, onlySecond] = only.map((found) =>
      Array.from(found, ([rule, example]) => ({ rule: rule.source, example })),
    );
  } else [both, onlyFirst, onlySecond] = [examples(a, b.passes), examples(a, b.fails), examples(b, a.fails)];
  return {
    relation: relationOf(both.length > 0, onlyFirst.length > 0, onlySecond.length > 0),
    both,
    onlyFirst,
    onlySecond,
  };
}

/**
 * For each of two lists that inherit, the rules that ignore something that the other list does not, with an example. If that lies in a
 * folder, it is true of the folder too. So no search has to look inside one, and unchanged rules need no search at all.
 */
function ignoredByOnlyOne(sides: ListQuestions[], context: Context): Map<Rule, string>[] {
  const examples = new Map<Rule, string | undefined>();
  for (const { rules, question, budget } of directPairings(sides, context)) {
    const ignoring = rules.find((rule) => rule?.result) as Rule;
    examples.set(ignoring, examples.get(ignoring) ?? findWitness(question, context, budget));
  }
  const entryOf = (rule: Rule) =>
    examples.get(rule) === undefined ? [] : [[rule, examples.get(rule) as string] as const];
  return sides.map(({ list }) => new Map(list.rules.flatMap(entryOf)));
}

function expressionSide(source: string, context: Context): Side {
  const { language } = context.settings;
  const parse = countingParser(language);
  let count = 0;
  const term = parsePatternExpression(source, language, (text): Rule => {
    const index = count++;
    return { index, source: text, text, patterns: parse(text), result: PASSES, priority: -index };
  });
  const [passes, fails] = [true, false].map((isWanted) => expressionGoal(term, isWanted, context));
  return {
    rules: [{ source, ways: [withGoals({ required: [], avoided: [], goals: [] }, passes)] }],
    passes,
    fails,
  };
}

function listSide(sources: Iterable<string>, context: Context): Side {
  const questions = new ListQuestions([...readPassingRules(sources, context.settings)], context);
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
    questions,
  };
}
