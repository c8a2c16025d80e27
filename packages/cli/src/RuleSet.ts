import type { PatternMap } from "@x/strings";
import type { Language } from "./language.js";

/** One line of a rule file. */
export interface Rule {
  /** As written, with the `!` of an exclusion. */
  pattern: string;
  line: number;
  excludes: boolean;
}

/** The rules of a file. A name passes if some rule matches it and no exclusion does. */
export class RuleSet {
  readonly #allowed: PatternMap<Rule[]>;
  readonly #excluded: PatternMap<Rule[]>;

  constructor(language: Language) {
    this.#allowed = language.patternMap();
    this.#excluded = language.patternMap();
  }

  /** Whether there are exclusions, and nothing that they could take away from. */
  get onlyExcludes(): boolean {
    return this.#allowed.size === 0 && this.#excluded.size > 0;
  }

  /** Adds `rule`, whose pattern without any `!` is `pattern`. */
  add(pattern: string, rule: Rule): void {
    const map = rule.excludes ? this.#excluded : this.#allowed;
    const repeats = map.getByPattern(pattern);
    if (repeats) repeats.push(rule);
    else map.set(pattern, [rule]);
  }

  /** Whether `name` passes. */
  passes(name: string): boolean {
    return this.#allowed.test(name) && !this.#excluded.test(name);
  }

  /** The first exclusion that matches `name`, or else the first rule. */
  decider(name: string): Rule | undefined {
    return (this.#excluded.first(name) ?? this.#allowed.first(name))?.value[0];
  }

  /** Takes out every rule and exclusion that matches `name`. */
  dropMatching(name: string): void {
    for (const map of [this.#allowed, this.#excluded])
      for (const hit of map.all(name)) map.delete(hit.pattern);
  }

  /** The rules and exclusions, in the order of the file. */
  list(): Rule[] {
    return [...this.#allowed.values(), ...this.#excluded.values()].flat().sort((a, b) => a.line - b.line);
  }
}
