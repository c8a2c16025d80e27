import type { Language, Predicate } from "../pattern/Language.js";
import type { Layout } from "../pattern/Layout.js";
import type { Steps } from "../pattern/steps.js";
import { Node } from "./Node.js";
import { pathOf } from "./pathOf.js";
import { offerBelow, type Search, searchTree } from "./search.js";

/** A pattern in an index, with a value. */
export interface Rule<Value> {
  readonly pattern: string;
  value: Value;
  /** Rises with each rule that is added. */
  readonly rank: number;
  /** Made when the rule is first verified. Most rules of a large map never are. */
  test: Predicate | undefined;
  /** Made when the rule is first ranked. */
  score?: number[];
  /** Where the rule is kept: `node.items[slot]`. */
  readonly node: Node<Rule<Value>>;
  slot: number;
}

/** A search, and what it has found. `boundOf` gives, for a hit, the rank from which on no other is wanted. */
interface LookUp<Value> extends Search<Rule<Value>> {
  candidate: string;
  language: Language<unknown>;
  hits: Rule<Value>[];
  boundOf: ((hit: Rule<Value>) => number) | undefined;
}

/** Finds the rules that match a candidate. A tree picks the suspects; only a rule's own test says yes. */
export class RuleIndex<Parsed, Value> {
  readonly #language: Language<Parsed>;
  readonly #layout: Layout<Parsed>;
  readonly #root = new Node<Rule<Value>>([], 0);
  #nextRank = 0;
  #searches = 0;

  constructor(language: Language<Parsed>, layout: Layout<Parsed>) {
    this.#language = language;
    this.#layout = layout;
  }

  add(pattern: string, value: Value, steps: Steps): Rule<Value> {
    const rank = this.#nextRank++;
    const node = pathOf(steps, this.#language.ignoreCase).reduce(
      (at, codes) => at.grow(codes, rank),
      this.#root,
    );
    const rule = { pattern, value, rank, test: undefined, node, slot: node.items?.length ?? 0 };
    // An array that starts empty reserves room for many.
    if (node.items) node.items.push(rule);
    else node.items = [rule];
    for (let above: typeof node | undefined = node; above; above = above.parent) above.count++;
    return rule;
  }

  /** Takes out a rule, and the nodes that only it needed. */
  remove({ node, slot }: Rule<Value>): void {
    const items = node.items as Rule<Value>[];
    items[slot] = items[items.length - 1];
    items[slot].slot = slot;
    items.pop();
    for (let above: typeof node | undefined = node; above; above = above.parent) {
      if (!--above.count) above.parent?.drop(above);
    }
  }

  /** Whether some rule matches. It stops at the first that does. */
  test(candidate: unknown): boolean {
    return this.#find(candidate, () => 0).length > 0;
  }

  /** The earliest rule that matches. */
  first(candidate: unknown): Rule<Value> | undefined {
    return this.#find(candidate, (hit) => hit.rank).pop();
  }

  /** The rules that match, earliest first. */
  all(candidate: unknown): Rule<Value>[] {
    const hits = this.#find(candidate);
    // They mostly come in order, and seeing that is over before `sort` has started.
    return hits.some((hit, i) => i && hit.rank < hits[i - 1].rank)
      ? hits.sort((a, b) => a.rank - b.rank)
      : hits;
  }

  #find(candidate: unknown, boundOf?: LookUp<Value>["boundOf"]): Rule<Value>[] {
    if (typeof candidate !== "string") return [];
    const language = this.#language;
    const root = this.#root;
    const { tokens } = this.#layout;
    const text = tokens ? tokens.join(candidate, root.count) : candidate;
    const lookUp: LookUp<Value> = {
      id: ++this.#searches,
      text: text ?? "",
      joint: tokens?.joint ?? -1,
      ignoreCase: language.ignoreCase,
      bound: this.#nextRank,
      offer: verify,
      gaps: [],
      candidate,
      language,
      hits: [],
      boundOf,
    };
    (text === undefined ? offerBelow : searchTree)(root, lookUp);
    return lookUp.hits;
  }
}

function verify<Value>(suspects: Rule<Value>[], lookUp: LookUp<Value>): void {
  const { language, boundOf } = lookUp;
  for (const rule of suspects) {
    if (rule.rank >= lookUp.bound) continue;
    rule.test ??= language.test(language.parse(rule.pattern));
    if (!rule.test(lookUp.candidate)) continue;
    lookUp.hits.push(rule);
    if (boundOf) lookUp.bound = boundOf(rule);
  }
}
