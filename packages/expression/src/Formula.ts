const MAX_DEPTH = 2000;

/** A leaf, or a combination of leaves. */
export type Term<Leaf> = Leaf | Formula<Leaf>;

/**
 * An operator and its operands.
 *
 * Invariant: `a | b | c` is one level deep, however long it gets. Extending a chain only points at the
 * chain so far, which is constant work and leaves that chain as it was; the links are laid out in one
 * array when they are first read. So code that walks a formula may recurse.
 */
export class Formula<Leaf> {
  readonly operator: "&" | "|" | "!";
  /** The expression that this formula was parsed from, if it is the whole of one. */
  source?: string;
  readonly #depth: number;
  #operands: Term<Leaf>[];

  constructor(operator: "&" | "|" | "!", ...operands: Term<Leaf>[]) {
    this.operator = operator;
    this.#operands = operands;
    const [left, right = 0] = operands.map((term) => (term instanceof Formula ? term.#depth : 0));
    this.#depth = Math.max(this.#extendsChain() ? left : left + 1, right + 1);
    if (this.#depth > MAX_DEPTH) throw new RangeError(`Nesting is over the limit of ${MAX_DEPTH}`);
  }

  #extendsChain(): boolean {
    const first = this.#operands[0];
    return first instanceof Formula && first.operator === this.operator && this.operator !== "!";
  }

  /** Every operand of the chain, in order. */
  operands(): readonly Term<Leaf>[] {
    if (this.#extendsChain()) {
      const rest: Term<Leaf>[] = [];
      let link: Formula<Leaf> = this;
      for (; link.#extendsChain(); link = link.#operands[0] as Formula<Leaf>) rest.push(link.#operands[1]);
      this.#operands = link.#operands.concat(rest.reverse());
    }
    return this.#operands;
  }
}

/** Evaluates `term`, asking only the leaves that can still change the result. */
export function holds<Leaf, Candidate>(
  term: Term<Leaf>,
  ask: (leaf: Leaf, candidate: Candidate) => boolean,
  candidate: Candidate,
): boolean {
  if (!(term instanceof Formula)) return ask(term, candidate);
  const operands = term.operands();
  if (term.operator === "!") return !holds(operands[0], ask, candidate);
  const decisive = term.operator === "|";
  for (const operand of operands) if (holds(operand, ask, candidate) === decisive) return decisive;
  return !decisive;
}
