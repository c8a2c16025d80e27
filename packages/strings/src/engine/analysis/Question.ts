import type { Rule } from "../rules/Rule.js";
import type { AnalyzedList } from "./AnalyzedList.js";
import type { AnalyzedPattern } from "./AnalyzedPattern.js";
import type { Budget } from "./Budget.js";

/** Asks for a candidate that all `required` patterns match, that no `avoided` one matches, and that meets every goal. */
export interface Question {
  readonly required: readonly AnalyzedPattern[];
  readonly avoided: readonly AnalyzedPattern[];
  readonly goals: readonly Goal[];
}

/** A condition on many rules. It is checked on a text through the index, and never turned into one automaton. */
export type Goal = CombinedGoal | DecisionGoal | FolderGoal | AnyFolderGoal;

/** All of these goals, or any of them. */
interface CombinedGoal {
  readonly kind: "all" | "any";
  readonly goals: readonly Goal[];
}

/** The highest matching rule, or the absence of one, must be acceptable. */
export interface DecisionGoal {
  readonly kind: "decision";
  readonly list: AnalyzedList;
  /** The other rules are treated as if they were not in the list. */
  readonly counts?: ((rule: Rule) => boolean) | undefined;
  accepts(decider: Rule | undefined): boolean;
  /** Includes every acceptable rule. If it is absent, no rule is acceptable. */
  readonly choices?: RuleSource | undefined;
  /** Acceptable rules of this priority or above are left to another question. */
  readonly below?: number;
}

/** `rule` decides the topmost ignored folder above the candidate. Without a rule, there is no such folder. */
export interface FolderGoal {
  readonly kind: "folder";
  readonly list: AnalyzedList;
  readonly rule: Rule | undefined;
  /** The rules that the search already checks at each folder. */
  readonly followed: readonly Rule[];
  /** The other `!` rules that can overrule those. Of them, it checks only the folder's own name. */
  readonly sketched: readonly Rule[];
}

/** Some folder above the candidate is ignored. */
interface AnyFolderGoal {
  readonly kind: "any-folder";
  readonly list: AnalyzedList;
  /** The rules that ignore. */
  readonly choices: RuleSource;
}

/** Rules of which a question must require one. */
export interface RuleSource {
  readonly size: number;
  /** The highest priority among them. */
  readonly topPriority: number;
  /** Every rule that can be part of an answer to `question`, and possibly others. */
  for(question: Question, budget: Budget): Iterable<Rule>;
}

/** The goal that none of the counted rules of `list` matches. */
export function noMatch(list: AnalyzedList, counts?: (rule: Rule) => boolean): DecisionGoal {
  return { kind: "decision", list, counts, accepts: (decider) => !decider };
}

/** The goal that `rule` decides the topmost ignored folder above the candidate, or that there is no such folder. */
export function ignoredBy(list: AnalyzedList, rule: Rule | undefined): FolderGoal {
  return { kind: "folder", list, rule, followed: [], sketched: [] };
}

/** Asks for a candidate that answers both questions. */
export function both(a: Question, b: Question): Question {
  return {
    required: [...new Set([...a.required, ...b.required])],
    avoided: [...a.avoided, ...b.avoided],
    goals: [...a.goals, ...b.goals],
  };
}

/** `question` with one more required pattern. */
export function requiring(question: Question, pattern: AnalyzedPattern): Question {
  return both(question, { required: [pattern], avoided: [], goals: [] });
}

/** `question` with more goals. Those that are `all` of several are taken apart. */
export function withGoals({ required, avoided, goals }: Question, ...more: Goal[]): Question {
  const flatten = (goal: Goal): readonly Goal[] =>
    goal.kind === "all" ? goal.goals.flatMap(flatten) : [goal];
  return { required, avoided, goals: goals.concat(...more.map(flatten)) };
}

/** Whether `goal` fails for every candidate that one of its counted rules matches. */
export function isBan(goal: Goal): goal is DecisionGoal {
  return goal.kind === "decision" && !goal.choices;
}

/** Whether `question` plainly rules out all that `pattern` matches, because it names that very pattern. */
export function bans({ avoided, goals }: Question, pattern: AnalyzedPattern): boolean {
  return avoided.includes(pattern) || goals.some((goal) => isBan(goal) && ruleFor(pattern, goal));
}

/** The highest counted rule of the goal's list that has exactly this pattern. */
export function ruleFor({ text }: AnalyzedPattern, { list, counts }: DecisionGoal): Rule | undefined {
  return text === undefined ? undefined : list.byText.get(text)?.find((rule) => !counts || counts(rule));
}
