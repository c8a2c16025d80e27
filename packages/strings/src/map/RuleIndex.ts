import type { Language } from "../pattern/Language.js";
import type { Layout } from "../pattern/Layout.js";
import type { Steps } from "../pattern/steps.js";
import { Node } from "./Node.js";
import { pathOf } from "./pathOf.js";
import type { Rule } from "./Rule.js";
import { Search, type Wanted } from "./Search.js";

/** Finds the rules that match a candidate, in a tree of their paths. */
export class RuleIndex<Parsed, Value> {
  /** By their pattern, earliest first. */
  readonly rules: Map<string, Rule<Value>> = new Map();
  readonly #language: Language<Parsed>;
  readonly #layout: Layout<Parsed>;
  readonly #root = new Node<Rule<Value>>([]);
  #lastRank = 0;

  constructor(language: Language<Parsed>, layout: Layout<Parsed>) {
    this.#language = language;
    this.#layout = layout;
  }

  /** Adds a rule whose pattern is new. */
  add(pattern: string, value: Value, steps: Steps): void {
    const { tokens } = this.#layout;
    const path = pathOf(tokens?.route(steps) ?? steps, this.#language.ignoreCase);
    const node = path.reduce((at, codes) => at.grow(codes), this.#root);
    // A path takes half a character for a whole one.
    const isSure =
      path.every((codes) => codes.every((code) => code < 0xd800)) && (!tokens || tokens.isExact(steps));
    const { next } = node;
    const rule: Rule<Value> = {
      pattern,
      value,
      rank: ++this.#lastRank,
      isSure,
      test: undefined,
      previous: node,
      next,
    };
    if (next) next.previous = rule;
    node.next = rule;
    this.rules.set(pattern, rule);
  }

  /** Takes out a rule, and the nodes that only it needed. Says whether it was there. */
  delete(pattern: string): boolean {
    const rule = this.rules.get(pattern);
    if (rule) {
      rule.previous.next = rule.next;
      if (rule.next) rule.next.previous = rule.previous;
      // Only the first rule of a chain can leave its node bare.
      for (let node = rule.previous; node.parent && !node.next && !node.children?.size; node = node.parent)
        node.parent.link(node.label[0]);
    }
    return this.rules.delete(pattern);
  }

  /** The rules that match, earliest first. */
  find(candidate: unknown, wanted: Wanted): Rule<Value>[] {
    if (typeof candidate !== "string") return [];
    return new Search<Parsed, Value>(this.#language, this.#layout, candidate, wanted).run(
      this.#root,
      this.rules,
    );
  }
}
