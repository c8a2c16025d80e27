import { type Rule, resultOf } from "../rules/Rule.js";
import { AnalyzedList } from "./AnalyzedList.js";
import { Choices } from "./Choices.js";
import type { Context } from "./Context.js";
import { OverlapIndex } from "./OverlapIndex.js";
import { type DecisionGoal, type Goal, ignoredBy, noMatch, type Question } from "./Question.js";

/** Puts what one can ask about a list into questions and goals. Only this class tells the kinds of list apart. */
export class ListQuestions {
  readonly list: AnalyzedList;
  readonly #context: Context;
  readonly #choices = new Map<string, Choices>();
  /** The result of every passing rule, unless they have several. */
  readonly #onlyResult: string | undefined;

  constructor(rules: readonly Rule[], context: Context) {
    this.list = new AnalyzedList(rules, context);
    this.#context = context;
    const results = new Set(rules.map((rule) => rule.result).filter(Boolean));
    this.#onlyResult = results.size === 1 ? [...results][0] : undefined;
  }

  /** The goals that no folder above the candidate decides it. Most kinds of list need none. */
  get notInherited(): Goal[] {
    return this.list.inherits ? [ignoredBy(this.list, undefined)] : [];
  }

  /** Asks for a candidate that `rule` matches and decides, or, without a rule, for one that no rule decides. */
  decides(rule: Rule | undefined): Question {
    const isNotOverruled = noMatch(this.list, rule && ((other) => other.priority > rule.priority));
    return {
      required: rule ? [this.#context.patternOf(rule)] : [],
      avoided: [],
      goals: [isNotOverruled, ...this.notInherited],
    };
  }

  /** Asks for a candidate that `rule` decides by ignoring a folder above it. */
  decidesInside(rule: Rule): Question {
    const { list } = this;
    return {
      required: [list.insideOf(rule)],
      avoided: [],
      goals: [ignoredBy(list, rule)],
    };
  }

  /** The questions that together cover every candidate that `rule` decides. */
  waysToDecide(rule: Rule): Question[] {
    return this.list.inherits && rule.result
      ? [this.decides(rule), this.decidesInside(rule)]
      : [this.decides(rule)];
  }

  /**
   * The goal that a candidate passes the list, or that it does not. If the caller knows that only some rules can ignore
   * a folder above the candidate, it passes them as `ignoring`.
   */
  passes(isWanted: boolean, ignoring = this.list.rules): Goal {
    const { list } = this;
    const choices = this.#choicesOf(isWanted ? "passing" : "failing");
    const decision: DecisionGoal = {
      kind: "decision",
      list,
      accepts: (decider) => (resultOf(decider) !== "") === isWanted,
      choices: choices.size ? choices : undefined,
    };
    if (!list.inherits) return decision;
    if (!isWanted) return { kind: "all", goals: [decision, ...this.notInherited] };
    const insides = new OverlapIndex(
      ignoring.filter((rule) => rule.result),
      this.#context,
      (rule) => list.insideOf(rule),
    );
    return {
      kind: "any",
      goals: [decision, { kind: "any-folder", list, choices: new Choices(insides, this.#context) }],
    };
  }

  /** Choices that include every rule with another result. `mustDecide` leaves out rules that the list overrules. */
  unlike(result: string, mustDecide = true): Choices {
    return this.#choicesOf(!result ? "passing" : result === this.#onlyResult ? "failing" : "all", mustDecide);
  }

  #choicesOf(kind: "passing" | "failing" | "all", mustDecide = true): Choices {
    const key = `${kind} ${mustDecide}`;
    let choices = this.#choices.get(key);
    if (!choices) {
      const { list } = this;
      const rules = list.rules.filter((rule) => kind === "all" || !rule.result === (kind === "failing"));
      choices = new Choices(
        new OverlapIndex(rules, this.#context),
        this.#context,
        mustDecide ? list : undefined,
      );
      this.#choices.set(key, choices);
    }
    return choices;
  }
}
