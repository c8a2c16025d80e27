import type { Language, Predicate } from "../pattern/Language.js";
import type { Layout } from "../pattern/Layout.js";
import type { Steps } from "../pattern/steps.js";
import { Node } from "./Node.js";
import { isExact, pathOf } from "./pathOf.js";
import { type Search, scan, walk } from "./search.js";

/** Trying one rule costs about as much as scanning this many units, and one more for so many of the text. */
const UNITS_PER_RULE = 64;

/** A pattern in an index, with a value. */
export interface Rule<Value> {
  readonly pattern: string;
  value: Value;
  /** Rises with each rule that is added. */
  readonly rank: number;
  /** Whether it surely matches if the tree offers it. */
  readonly isSure: boolean;
  /** Made when the rule is first verified. Most rules of a large map never are. */
  test: Predicate | undefined;
  /** Made when the rule is first ranked. */
  score?: number[];
  /** Where the rule is kept: `node.items[slot]`. */
  readonly node: Node<Rule<Value>>;
  slot: number;
}

/**
 * Finds the rules that match a candidate. A tree picks the suspects, and a rule's own test has the last word if its
 * path left something out. Where the tree would cost more than trying each rule, as on a long text, each is tried.
 */
export class RuleIndex<Parsed, Value> {
  /** By their pattern, earliest first. */
  readonly rules: Map<string, Rule<Value>> = new Map();
  readonly #language: Language<Parsed>;
  readonly #layout: Layout<Parsed>;
  readonly #root = new Node<Rule<Value>>([]);
  /** Numbers both rules and searches. */
  #count = 0;

  constructor(language: Language<Parsed>, layout: Layout<Parsed>) {
    this.#language = language;
    this.#layout = layout;
  }

  /** Adds a rule whose pattern is new. */
  add(pattern: string, value: Value, steps: Steps): void {
    const node = pathOf(steps, this.#language.ignoreCase).reduce((at, codes) => at.grow(codes), this.#root);
    const isSure = !this.#language.admits && isExact(steps, !!this.#layout.tokens);
    const rule = {
      pattern,
      value,
      rank: ++this.#count,
      isSure,
      test: undefined,
      node,
      slot: node.items?.length ?? 0,
    };
    // An array that starts empty reserves room for many.
    if (node.items) node.items.push(rule);
    else node.items = [rule];
    this.rules.set(pattern, rule);
  }

  /** Takes out a rule, and the nodes that only it needed. Says whether it was there. */
  delete(pattern: string): boolean {
    const rule = this.rules.get(pattern);
    if (!rule) return false;
    const items = rule.node.items as Rule<Value>[];
    const last = items.pop() as Rule<Value>;
    if (last !== rule) items[rule.slot] = Object.assign(last, { slot: rule.slot });
    let { node } = rule;
    for (; node.parent && !(node.items?.length || node.literals?.size || node.other); node = node.parent)
      node.parent.drop(node);
    return this.rules.delete(pattern);
  }

  /** The rules that match, earliest first: all of them, or at least the first, or at least some one. */
  find(candidate: unknown, wanted: "all" | "first" | "some"): Rule<Value>[] {
    const hits: Rule<Value>[] = [];
    if (typeof candidate !== "string") return hits;
    const suspects = this.#suspects(candidate, wanted);
    if (suspects?.every((rule) => rule.isSure)) return suspects;
    for (const rule of suspects ?? this.rules.values()) {
      if (!(suspects && rule.isSure) && !this.#matches(rule, candidate)) continue;
      hits.push(rule);
      if (wanted !== "all") break;
    }
    return hits;
  }

  #matches(rule: Rule<Value>, candidate: string): boolean {
    rule.test ??= this.#language.test(this.#language.parse(rule.pattern));
    return rule.test(candidate);
  }

  /** Earliest first, or `undefined` if trying each rule is quicker. */
  #suspects(candidate: string, wanted: string): Rule<Value>[] | undefined {
    const { tokens } = this.#layout;
    const { size } = this.rules;
    const text = tokens ? tokens.join(candidate, size) : candidate;
    if (text === undefined) return undefined;
    const joint = tokens?.joint ?? -1;
    const search: Search<Rule<Value>> = {
      id: ++this.#count,
      text,
      joint,
      ignoreCase: this.#language.ignoreCase,
      gaps: [],
      suspects: [],
    };
    const { gaps, suspects } = search;
    // The last token ends in a joint that is not in the text.
    walk(this.#root, 0, text.length + (text && tokens ? 1 : 0), search);

    // A loop would stop at its first hit, so a hit lowers what the scans may cost.
    let tried = size;
    let scanned = 0;
    let seen = 0;
    for (const gap of gaps) {
      for (; wanted !== "all" && seen < suspects.length; seen++) {
        const rule = suspects[seen];
        if (wanted === "some" && (rule.isSure || this.#matches(rule, candidate))) return [rule];
        if (rule.isSure) tried = Math.min(tried, rule.rank);
      }
      scanned += gap.to - gap.from;
      if (scanned > tried * (UNITS_PER_RULE + text.length / UNITS_PER_RULE)) return undefined;
      scan(gap, search);
    }
    return sortByRank(suspects);
  }
}

/** Most look-ups find a handful of rules, and inserting those by hand is over before `sort` has started. */
function sortByRank<Value>(rules: Rule<Value>[]): Rule<Value>[] {
  if (rules.length > 32) return rules.sort((a, b) => a.rank - b.rank);
  for (let i = 1; i < rules.length; i++) {
    const rule = rules[i];
    let at = i;
    for (; at && rules[at - 1].rank > rule.rank; at--) rules[at] = rules[at - 1];
    rules[at] = rule;
  }
  return rules;
}
