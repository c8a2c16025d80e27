import type { RuleIndex } from "../map/RuleIndex.js";
import { Branch, type Walker } from "./Branch.js";
import type { Budget } from "./Budget.js";
import type { Rule, Universe } from "./Universe.js";

/** Up to this many rules, trying each is quicker than any index. */
const FEW = 4;

/** Rules that are asked together. Its indexes are built when a question needs them. */
export class RuleSet {
  /** Each once, in order. */
  readonly rules: Rule[];
  readonly #members: Set<Rule>;
  readonly #universe: Universe;
  #index: RuleIndex<unknown, Rule> | undefined;
  #trees: Branch[] | undefined;
  #literals: Map<Rule, Rule[]> | undefined;

  constructor(rules: Iterable<Rule>, universe: Universe) {
    this.#members = new Set(rules);
    this.rules = [...this.#members];
    this.#universe = universe;
  }

  has(rule: Rule): boolean {
    return this.#members.has(rule);
  }

  /** The rules that match `text`, in order. */
  all(text: string): Rule[] {
    if (this.rules.length <= FEW) return this.rules.filter((rule) => this.#universe.matches(rule, text));
    return this.#indexed()
      .find(text, "all")
      .map((hit) => hit.value);
  }

  /** The earliest rule that matches `text`. */
  first(text: string): Rule | undefined {
    return this.rules.length <= FEW ? this.all(text)[0] : this.#indexed().find(text, "first")[0]?.value;
  }

  /** Every rule that shares a candidate with `rule`, which has a wildcard, and some others. */
  *meeting(rule: Rule | undefined, budget: Budget): Iterable<Rule> {
    if (!rule || this.rules.length <= FEW) return yield* this.rules;
    yield* this.#literalsOf(rule);

    const wild = () => this.rules.filter((each) => !each.isLiteral);
    this.#trees ??= [false, true].map(
      (backwards) =>
        new Branch(wild().map((each) => ({ rule: each, steps: this.#letters(each, backwards), at: 0 }))),
    );
    const [forwards, backwards] = this.#trees.map((tree, i) =>
      tree.meeting(this.#letters(rule, i > 0), () => budget.spend(1)),
    );
    const sizeOf = (groups: Walker[][]) => groups.reduce((sum, group) => sum + group.length, 0);
    for (const group of sizeOf(forwards) <= sizeOf(backwards) ? forwards : backwards) {
      for (const walker of group) yield walker.rule;
    }
  }

  #indexed(): RuleIndex<unknown, Rule> {
    this.#index ??= this.#universe.indexOf(this.rules);
    return this.#index;
  }

  #letters({ steps }: Rule, backwards: boolean): number[] {
    const letters = steps.map((step) => this.#universe.letterOf(step));
    return backwards ? letters.reverse() : letters;
  }

  /** The literal rules that `rule` matches. One look-up for each finds them for every rule at once. */
  #literalsOf(rule: Rule): Rule[] {
    if (!this.#literals) {
      this.#literals = new Map();
      for (const literal of this.rules) {
        const text = literal.isLiteral ? this.#universe.sampleOf(literal) : undefined;
        for (const wild of text === undefined ? [] : this.#universe.wildRulesOn(text)) {
          const matched = this.#literals.get(wild);
          if (matched) matched.push(literal);
          else this.#literals.set(wild, [literal]);
        }
      }
    }
    return this.#literals.get(rule) ?? [];
  }
}
