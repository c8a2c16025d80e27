import type { Language } from "../pattern/Language.js";
import type { Layout, Pass } from "../pattern/Layout.js";
import { STAR } from "../pattern/steps.js";
import type { Node } from "./Node.js";
import { foldUnit, isGap, TURN } from "./pathOf.js";
import type { Rule } from "./Rule.js";

/** All the rules that match, or at least the first, or at least some one. */
export type Wanted = "all" | "first" | "some";

/** Leaves room on the stack. */
const MAX_DEPTH = 256;

let searches = 0;

/**
 * One look-up. The tree picks the suspects, and a rule's own test has the last word if its path left something out.
 *
 * Invariant: a search spends no more than a loop over the rules would, and past that it becomes that loop. It enters
 * each gap once: the first place to get there is the leftmost, which leaves all the room that a later one would.
 */
export class Search<Parsed, Value> {
  readonly #id = ++searches;
  readonly #language: Language<Parsed>;
  readonly #layout: Layout<Parsed>;
  readonly #candidate: string;
  readonly #wanted: Wanted;
  /** Earliest first. */
  readonly #hits: Rule<Value>[] = [];
  /** The candidate as the tree reads it. */
  #text = "";
  /** What may still be spent, in units. */
  #left = 0;
  /** From this rank on, no rule is of use. */
  #bound = Infinity;

  constructor(language: Language<Parsed>, layout: Layout<Parsed>, candidate: string, wanted: Wanted) {
    this.#language = language;
    this.#layout = layout;
    this.#candidate = candidate;
    this.#wanted = wanted;
  }

  run(root: Node<Rule<Value>>, rules: Map<string, Rule<Value>>): Rule<Value>[] {
    const { tokens } = this.#layout;
    const text = tokens ? tokens.join(this.#candidate, rules.size) : this.#candidate;
    if (text !== undefined) {
      this.#text = text;
      this.#left = this.#costOf(rules.size);
      // The last token ends in a joint that is not in the text.
      this.#enter(root, 0, text.length + (text && tokens ? 1 : 0), 0);
    }
    if (this.#left <= 0) {
      if (this.#wanted === "all") this.#hits.length = 0;
      for (const rule of rules.values()) {
        if (rule.rank >= this.#bound) break;
        this.#offer(rule, false);
      }
    }
    return this.#hits;
  }

  /** Reads the label of `node` from `start` towards `end`, and goes on if it fits. */
  #enter(node: Node<Rule<Value>>, start: number, end: number, depth: number): void {
    if (depth > MAX_DEPTH) this.#left = 0;
    if (this.#left <= 0 || node.seen === this.#id) return;
    const { label } = node;
    const text = this.#text;
    let at = start;
    let limit = end;
    let i = 0;
    // Most labels are read forwards and stand in the text as they are, and this loop is the quickest for those.
    for (; i < label.length && at < limit && at < text.length && label[i] === text.charCodeAt(at); i++) at++;
    let gap = 0;
    for (; i < label.length && at >= 0; i++) {
      const code = label[i];
      if (isGap(code)) gap = code;
      // A gap ends the run that was read backwards.
      if (code === TURN || (gap && at > limit)) [at, limit] = [limit, at];
      else if (code >= 0) {
        if (at === limit || this.#unitAt(at < limit ? at++ : --at) !== code) at = -1;
      } else if (!gap) at = this.#pass(code, at, limit);
    }
    this.#left -= i;
    if (at < 0) return;
    if (at === limit || gap) {
      for (let rule = node.next; rule && this.#left > 0; rule = rule.next) this.#offer(rule, rule.isSure);
    }
    if (gap) this.#scan(node, gap, at, limit, depth + 1);
    else this.#branch(node, at, limit, depth + 1);
  }

  /** Enters each child of `node` that can fit at `at`, and gives the one that starts with a unit. */
  #branch(node: Node<Rule<Value>>, at: number, limit: number, depth: number): Node<Rule<Value>> | undefined {
    if (node.others) for (const other of node.others) this.#enter(other, at, limit, depth);
    if (at === limit) return undefined;
    const unit = this.#unitAt(at < limit ? at : at - 1);
    const child = node.firstUnits & (1 << unit) ? node.children?.get(unit) : undefined;
    if (child) this.#enter(child, at, limit, depth);
    return child;
  }

  /** Tries what lies behind a gap at each place that the gap can reach. */
  #scan(node: Node<Rule<Value>>, gap: number, from: number, limit: number, depth: number): void {
    node.seen = this.#id;
    const { children } = node;
    if (!children) return;
    // The engine finds one character sooner than a loop does.
    const only =
      gap === STAR &&
      children.size === 1 &&
      !node.others &&
      !this.#language.ignoreCase &&
      String.fromCharCode(children.keys().next().value as number);
    this.#left -= limit - from;
    for (let at = from; at < limit && this.#left > 0; ) {
      if (only) at = Math.min(this.#text.indexOf(only, at) >>> 0, this.#text.length, limit);
      // Once the only child has led to the next gap, no later place can add anything.
      if (this.#branch(node, at, limit, depth)?.seen === this.#id && children.size === 1) return;
      at = gap === STAR ? at + 1 : this.#pass(gap, at, limit);
    }
  }

  #offer(rule: Rule<Value>, isSure: boolean): void {
    if (rule.rank >= this.#bound) return;
    if (!isSure) {
      rule.test ??= this.#language.test(this.#language.parse(rule.pattern));
      if (!rule.test(this.#candidate)) return;
    }
    // Most look-ups find a handful of rules, and inserting those by hand is over before `sort` has started.
    const hits = this.#hits;
    let at = hits.length;
    for (; at && hits[at - 1].rank > rule.rank; at--) hits[at] = hits[at - 1];
    hits[at] = rule;
    this.#left -= hits.length - at;
    if (this.#wanted !== "all") {
      // A loop would stop here.
      this.#bound = this.#wanted === "some" ? 0 : rule.rank;
      this.#left = Math.min(this.#left, this.#costOf(this.#bound));
    }
  }

  /** Trying one rule costs about as much as reading 64 units, and one more for each 64 of the text. */
  #costOf(ruleCount: number): number {
    return ruleCount * (64 + (this.#candidate.length >> 6));
  }

  #pass(wildcard: number, at: number, limit: number): number {
    return (this.#layout.pass as Pass)(wildcard, this.#text, at, limit);
  }

  #unitAt(at: number): number {
    const unit = at < this.#text.length ? this.#text.charCodeAt(at) : (this.#layout.tokens?.joint as number);
    return this.#language.ignoreCase ? foldUnit(unit) : unit;
  }
}
