/*
 * Finds a witness: a candidate that answers a question about many rules. It never builds the product of them all.
 *
 * A short text is found for the few patterns that the question names, and is then run through the index. If it misses
 * a goal, the goal names the rule that spoils it, and the question is split into narrower ones. Every witness also
 * answers one of those, so none is lost. Each round adds a rule or takes a goal apart, so the search ends.
 */
import { topOf } from "../rules/RuleList.js";
import type { AnalyzedPattern } from "./AnalyzedPattern.js";
import type { Budget } from "./Budget.js";
import type { Context } from "./Context.js";
import { findText } from "./findText.js";
import { folderMonitor } from "./folderMonitor.js";
import { narrow } from "./narrow.js";
import { bans, type Goal, type Question } from "./Question.js";

/** A candidate that answers `question`, or `undefined` if there is none at all. A `hint` is tried before any search. */
export function findWitness(
  question: Question,
  context: Context,
  budget: Budget,
  hint?: string,
): string | undefined {
  if (hint !== undefined && answers(hint, question, budget)) return hint;
  const pending: Iterator<Question>[] = [[question].values()];
  while (pending.length) {
    const { done, value } = pending[pending.length - 1].next();
    if (done) {
      pending.pop();
      continue;
    }
    const next: Question = value;
    const text = guess(next, context, budget);
    if (text === undefined) continue;
    const missed = next.goals.filter((goal) => !meets(text, goal, budget));
    if (!missed.length) return text;
    // A literal pattern leaves no other text to try.
    if (next.required.some((pattern) => pattern.isLiteral)) continue;
    // A goal with few ways to meet it comes first, since it may settle the others.
    const goal = missed.reduce((best, each) => (countWays(each) < countWays(best) ? each : best));
    pending.push(narrow(next, goal, text, context, budget));
  }
  return undefined;
}

/** A text for the patterns that `question` names so far. It may still miss a goal. */
function guess(question: Question, context: Context, budget: Budget): string | undefined {
  const { required, avoided, goals } = question;
  budget.spend(required.length * goals.length);
  if (required.some((pattern) => bans(question, pattern))) return undefined;
  const monitors = goals.flatMap((goal) =>
    goal.kind === "folder" && goal.followed.length ? folderMonitor(goal, context) : [],
  );
  return findText(required, avoided, context, budget, monitors);
}

function answers(text: string, { required, avoided, goals }: Question, budget: Budget): boolean {
  const matches = (pattern: AnalyzedPattern) => pattern.matches(text);
  return (
    required.every(matches) && !avoided.some(matches) && goals.every((goal) => meets(text, goal, budget))
  );
}

function meets(text: string, goal: Goal, budget: Budget): boolean {
  budget.spend(1);
  switch (goal.kind) {
    case "all":
      return goal.goals.every((each) => meets(text, each, budget));
    case "any":
      return goal.goals.some((each) => meets(text, each, budget));
    case "decision":
      return goal.accepts(topOf(goal.list.matching(text), goal.counts));
    case "folder":
      return goal.list.ignoredFolder(text)?.rule === goal.rule;
    case "any-folder":
      return !!goal.list.ignoredFolder(text);
  }
}

function countWays(goal: Goal): number {
  if ("goals" in goal) return goal.goals.length;
  // A ban refutes a question more cheaply than a folder's monitor, which in turn needs no choice.
  return goal.kind === "folder" ? 0.5 : (goal.choices?.size ?? 0);
}
