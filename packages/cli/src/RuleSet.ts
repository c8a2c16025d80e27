import type { PatternMap } from "@x/strings";
import type { Language } from "./language.js";

/** One line of a rule file. */
export interface Rule {
  /** As written, with the `!` of an exclusion. */
  pattern: string;
  /** Without that, and the white space behind it. */
  bare: string;
  line: number;
  excludes: boolean;
}

/** The rule as the library's lists hold it. */
export function listed({ bare, excludes }: Rule): string {
  return excludes ? `!${bare}` : bare;
}

/** What JSON output says of a rule. */
export function recordOf(rule: Rule | undefined): { pattern: string; line: number } | null {
  return rule ? { pattern: rule.pattern, line: rule.line } : null;
}

/** The rules of a file, with their lines. A name passes if some rule matches it and no exclusion does. */
export class RuleSet {
  readonly #language: Language;
  readonly #allowed: PatternMap<Rule[]>;
  readonly #excluded: PatternMap<Rule[]>;

  constructor(language: Language) {
    this.#language = language;
    this.#allowed = language.verbs.patternMap([], language.options);
    this.#excluded = language.verbs.patternMap([], language.options);
  }

  /** Throws a `ParseError` if the rule is bad. */
  add(rule: Rule): void {
    const { verbs, options, flags } = this.#language;
    // Only a list can tell an exclusion from an extended glob.
    if (flags.dialect && listed(rule).startsWith("!(")) verbs.compileList([listed(rule), "x"], options);
    const map = rule.excludes ? this.#excluded : this.#allowed;
    const repeats = map.getByPattern(rule.bare);
    if (repeats) repeats.push(rule);
    else map.set(rule.bare, [rule]);
  }

  /** Throws the library's error if there are exclusions, and nothing that they could take away from. */
  checkAllows(): void {
    const { verbs, options } = this.#language;
    if (!this.#allowed.size && this.#excluded.size)
      verbs.compileList(this.list().slice(0, 1).map(listed), options);
  }

  /** Whether `name` passes. */
  passes(name: string): boolean {
    return this.#allowed.test(name) && !this.#excluded.test(name);
  }

  /** The first exclusion that matches `name`, or else the first rule. */
  decider(name: string): Rule | undefined {
    return (this.#excluded.first(name) ?? this.#allowed.first(name))?.value[0];
  }

  /** The first line that has this pattern, and is no exclusion. */
  allowing(pattern: string): Rule | undefined {
    return this.#allowed.getByPattern(pattern)?.[0];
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
