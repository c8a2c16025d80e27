import type { Rule } from "../rules/Rule.js";
import { topOf } from "../rules/RuleList.js";
import type { AnalyzedPattern } from "./AnalyzedPattern.js";
import type { Budget } from "./Budget.js";
import type { Context } from "./Context.js";
import {
  type DecisionGoal,
  type FolderGoal,
  type Goal,
  ignoredBy,
  noMatch,
  type Question,
  requiring,
  ruleFor,
  withGoals,
} from "./Question.js";
import { DELIMITER } from "./Step.js";

/** Once this many patterns have been avoided one by one, all that can matter are added at once. */
const MAX_ROUNDS = 16;

/** The narrower questions that together ask what `question` does, given a goal that `text` has missed. */
export function* narrow(
  question: Question,
  goal: Goal,
  text: string,
  context: Context,
  budget: Budget,
): Generator<Question> {
  const rest = { ...question, goals: question.goals.filter((each) => each !== goal) };
  if (goal.kind === "decision") yield* narrowDecision(rest, goal, text, context, budget);
  else if (goal.kind === "folder") yield* narrowFolder(rest, goal, text, context, budget);
  else if (goal.kind === "any-folder") {
    const { list, choices } = goal;
    for (const rule of choices.for(rest, budget)) {
      yield withGoals(requiring(rest, list.insideOf(rule)), ignoredBy(list, rule));
    }
  } else if (goal.kind === "any") for (const each of goal.goals) yield withGoals(rest, each);
  else yield withGoals(rest, goal);
}

/** A witness either does not match the rules that spoil `text`, or it is decided by an acceptable rule above one of them. */
function* narrowDecision(
  rest: Question,
  goal: DecisionGoal,
  text: string,
  context: Context,
  budget: Budget,
): Generator<Question> {
  const { list, counts, choices, below = Infinity } = goal;
  const isCounted = (rule: Rule) => !counts || counts(rule);
  const spoils = (rule: Rule | undefined) => !!rule && isCounted(rule) && !goal.accepts(rule);
  // A rule that the question itself requires is the best spoiler: avoiding it fails at once.
  const requiredSpoiler = rest.required.map((pattern) => ruleFor(pattern, goal)).find(spoils);
  const spoiler = requiredSpoiler ?? topOf(list.matching(text), counts);

  let floor = spoiler?.priority ?? -Infinity;
  if (spoiler && !requiredSpoiler) {
    const spoilers =
      rest.avoided.length < MAX_ROUNDS
        ? [spoiler]
        : [...list.overlaps.meeting(rest.required[0], budget)].filter(spoils);
    for (const { priority } of spoilers) floor = Math.min(floor, priority);
    const avoided = [...new Set([...rest.avoided, ...spoilers.map((rule) => context.patternOf(rule))])];
    yield withGoals({ ...rest, avoided }, { ...goal, below: Math.min(below, floor) });
  }

  if (!choices || floor >= Math.min(below, choices.topPriority)) return;
  for (const rule of choices.for(rest, budget)) {
    if (rule.priority <= floor || rule.priority >= below || !isCounted(rule) || !goal.accepts(rule)) continue;
    const isNotOverruled = noMatch(list, (other) => other.priority > rule.priority && spoils(other));
    yield withGoals(requiring(rest, context.patternOf(rule)), isNotOverruled);
  }
}

/**
 * Makes the search follow the rules that explain why `text` missed the goal, and no others. Following every `!` rule
 * at once would take a state for each subset of them.
 */
function* narrowFolder(
  rest: Question,
  goal: FolderGoal,
  text: string,
  { delimiter }: Context,
  budget: Budget,
): Generator<Question> {
  const { list } = goal;
  const ignored = list.ignoredFolder(text);
  // If every candidate lies in that folder, the same rule decides them all.
  if (ignored && rest.required.some((pattern) => fixesFolder(pattern, ignored.depth))) return;

  // The wanted rule needs no sketches, since a missing exception to it only lets more texts through.
  const followed = new Set([...goal.followed, ...(goal.rule ? [goal.rule, ...list.freeing(text)] : [])]);
  const sketched = new Set(goal.sketched);
  if (ignored && !followed.has(ignored.rule)) {
    followed.add(ignored.rule);
    for (const exception of list.exceptionsTo(ignored.rule, budget)) sketched.add(exception);
  } else if (ignored && followed.size === goal.followed.length) {
    // A sketch has freed the folder, although its rules do not.
    const folder = [...text.split(delimiter, ignored.depth), ""].join(delimiter);
    for (const rule of sketched)
      if (rule.priority > ignored.rule.priority && list.sketchOf(rule).matches(folder)) followed.add(rule);
  }
  for (const rule of followed) sketched.delete(rule);
  yield withGoals(rest, { ...goal, followed: [...followed], sketched: [...sketched] });
}

/** Whether all matches of `pattern` lie in one and the same folder at `depth`. Its alternatives start alike. */
function fixesFolder({ sequences: [steps] }: AnalyzedPattern, depth: number): boolean {
  let left = depth;
  for (const [i, step] of steps.entries()) {
    // Something must follow the folder's name.
    if (left === 0) return step !== DELIMITER && i < steps.length - 1;
    if (step === DELIMITER) left--;
    else if (typeof step !== "number") return false;
  }
  return false;
}
