import type { Rule } from "../rules/Rule.js";
import type { AnalyzedPattern } from "./AnalyzedPattern.js";
import type { Budget } from "./Budget.js";
import type { Context } from "./Context.js";
import { type Cursor, type Key, OverlapTrie, SOME_CHARACTER } from "./OverlapTrie.js";
import type { Steps } from "./Step.js";

/** Up to this many rules, trying each is faster than any index. */
const FEW = 4;

/** Finds the rules that may share a candidate with a pattern, so that the others need no search. */
export class OverlapIndex {
  readonly rules: readonly Rule[];
  readonly patternOf: (rule: Rule) => AnalyzedPattern;
  readonly #context: Context;
  /** One reads the sequences forwards and one backwards. */
  #tries: OverlapTrie<Rule>[] | undefined;
  /** For each pattern with a wildcard, the literal rules that it matches. */
  #literals: Map<AnalyzedPattern, Rule[]> | undefined;

  constructor(rules: readonly Rule[], context: Context, patternOf = (rule: Rule) => context.patternOf(rule)) {
    this.rules = rules;
    this.patternOf = patternOf;
    this.#context = context;
  }

  /** Every rule that shares a candidate with `pattern`, and possibly others. Without a pattern, all rules. */
  *meeting(pattern: AnalyzedPattern | undefined, budget: Budget): Iterable<Rule> {
    if (!pattern || this.rules.length <= FEW) return yield* this.rules;
    yield* this.#literalsMatching(pattern);

    this.#tries ??= [false, true].map((isBackwards) => this.#trieOf(isBackwards));
    const seen = new Set<Rule>();
    for (const steps of pattern.sequences) {
      const [forwards, backwards] = this.#tries.map((trie, i) =>
        trie.meeting(this.#keysOf(steps, i > 0), budget),
      );
      for (const group of sizeOf(forwards) <= sizeOf(backwards) ? forwards : backwards) {
        for (const { value } of group) {
          if (!seen.has(value)) yield value;
          seen.add(value);
        }
      }
    }
  }

  /**
   * A trie cannot rule out a literal for `*a*`, so literals have a table of their own. That table knows only the
   * patterns of rules. Files also ask about what lies inside a folder, so there every rule is in the tries.
   */
  #isInTable(rule: Rule): boolean {
    return !this.#context.settings.language.format && this.patternOf(rule).isLiteral;
  }

  #literalsMatching(pattern: AnalyzedPattern): readonly Rule[] {
    if (pattern.isLiteral) return this.rules.filter((rule) => this.#isInTable(rule));
    if (!this.#literals) {
      // One look-up for each literal fills the table for all patterns at once.
      this.#literals = new Map();
      for (const rule of this.rules.filter((each) => this.#isInTable(each))) {
        for (const wild of this.#context.wildPatternsOn(this.patternOf(rule).sample as string)) {
          const matched = this.#literals.get(wild);
          if (matched) matched.push(rule);
          else this.#literals.set(wild, [rule]);
        }
      }
    }
    return this.#literals.get(pattern) ?? [];
  }

  #trieOf(isBackwards: boolean): OverlapTrie<Rule> {
    const cursorsOf = (value: Rule) =>
      this.patternOf(value).sequences.map((steps) => ({
        value,
        keys: this.#keysOf(steps, isBackwards),
        at: 0,
      }));
    return new OverlapTrie(this.rules.filter((rule) => !this.#isInTable(rule)).flatMap(cursorsOf));
  }

  #keysOf(steps: Steps, isBackwards: boolean): Key[] {
    const keys = steps.map((step): Key => {
      if (typeof step === "number") return this.#context.alphabet.setOf(step).bounds[0];
      return typeof step === "string" ? step : SOME_CHARACTER;
    });
    return isBackwards ? keys.reverse() : keys;
  }
}

function sizeOf(groups: Cursor<Rule>[][]): number {
  return groups.reduce((sum, group) => sum + group.length, 0);
}
