/*
 * Finds a candidate for goals about many rules, without ever building the product of them all.
 *
 * A short text is tried on the ordinary matcher. If it misses a goal, that goal names the rules that matter:
 * one more to avoid, or a choice of one more to require. Every candidate that reaches the goals also fits one
 * of the narrower questions, so none is lost, and each round adds a rule or splits a goal, so the search ends.
 */
import type { Budget } from "./Budget.js";
import { findText } from "./findText.js";
import type { Goal } from "./Goal.js";
import type { Rule, Universe } from "./Universe.js";

/** After this many rules were avoided one by one, all that can matter are taken at once. */
const MAX_ROUNDS = 16;

/** Asks for a candidate that all of `required` match and none of `avoided`, and that reaches every goal. */
export interface Question {
  required: readonly Rule[];
  avoided: readonly Rule[];
  goals: readonly Goal[];
}

/** A candidate that answers `question`, or `undefined` if there is none at all. */
export function findExample(question: Question, universe: Universe, budget: Budget): string | undefined {
  const choices: Iterator<Question>[] = [[question].values()];
  while (choices.length) {
    const { done, value: next } = choices[choices.length - 1].next();
    if (done) {
      choices.pop();
      continue;
    }
    const text = guess(next, universe, budget);
    if (text === undefined) continue;
    const missed = next.goals.filter((goal: Goal) => !reaches(text, goal, next.required, budget));
    if (!missed.length) return text;
    // A literal rule leaves no other text to try.
    if (!next.required.some((rule: Rule) => rule.isLiteral)) choices.push(narrow(next, missed, text, budget));
  }
  return undefined;
}

/** A text for the rules of a question, whatever its goals. */
function guess(
  { required, avoided, goals }: Question,
  universe: Universe,
  budget: Budget,
): string | undefined {
  budget.spend(1 + required.length * (goals.length + avoided.length));
  const isBarred = (rule: Rule) =>
    avoided.includes(rule) || goals.some((goal) => goal.kind === "none" && goal.rules.has(rule));
  if (required.some(isBarred)) return undefined;

  const chosen = required.find((rule) => rule.isLiteral) ?? required.at(-1);
  const sample = chosen && universe.sampleOf(chosen);
  if (sample !== undefined) {
    budget.spend(sample.length + required.length + avoided.length);
    const matches = (rule: Rule) => rule === chosen || universe.matches(rule, sample);
    if (required.every(matches) && !avoided.some(matches)) return sample;
    if (chosen?.isLiteral) return undefined;
  }
  return findText(required, avoided, universe, budget);
}

function reaches(text: string, goal: Goal, required: readonly Rule[], budget: Budget): boolean {
  budget.spend(1);
  if ("goals" in goal) {
    const isReached = (each: Goal) => reaches(text, each, required, budget);
    return goal.kind === "all" ? goal.goals.every(isReached) : goal.goals.some(isReached);
  }
  budget.spend(required.length);
  const matches = required.some((rule) => goal.rules.has(rule)) || !!goal.rules.first(text);
  return matches === (goal.kind === "some");
}

/** The narrower questions that together ask what `question` does, given goals that `text` has missed. */
function* narrow(question: Question, missed: Goal[], text: string, budget: Budget): Iterator<Question> {
  const { required, avoided } = question;
  // Goals that leave no choice come first, since they may spare one.
  const goal = missed.find(({ kind }) => kind === "none" || kind === "all") ?? missed[0];
  const others = question.goals.filter((each) => each !== goal);

  if ("goals" in goal) {
    if (goal.kind === "all") yield { ...question, goals: others.concat(goal.goals) };
    else for (const choice of goal.goals) yield { ...question, goals: [...others, choice] };
  } else if (goal.kind === "some") {
    for (const rule of goal.rules.meeting(required[0], budget)) {
      yield { required: [...required, rule], avoided, goals: others };
    }
  } else if (avoided.length < MAX_ROUNDS) {
    yield { ...question, avoided: [...avoided, goal.rules.first(text) as Rule] };
  } else
    yield {
      required,
      avoided: [...new Set([...avoided, ...goal.rules.meeting(required[0], budget)])],
      goals: others,
    };
}
