/** A leaf, or a combination of leaves. */
export type Term<Leaf> = Leaf | Formula<Leaf>;

/** "And", "or" and "not". */
export type Operator = "&" | "|" | "!";

/**
 * An operator and its operands.
 *
 * Invariant: `a | b | c` is one level deep, however long it gets, so code that walks a formula may recurse.
 * Extending a chain is constant work and leaves that chain as it was. A chain and its extensions share one
 * array, which only grows, and each reads its own start of it.
 */
export class Formula<Leaf> {
  readonly operator: Operator;
  /** How many operands there are. */
  readonly count: number;
  /** The levels of operators, this one included. */
  readonly depth: number;
  #operands: Term<Leaf>[];
  /** The chain that this one extends by `#operands[0]`, until the two are laid out in one array. */
  #before: Formula<Leaf> | undefined;

  constructor(operator: Operator, ...operands: Term<Leaf>[]) {
    const [first] = operands;
    const before =
      first instanceof Formula && first.operator === operator && operator !== "!" ? first : undefined;
    this.operator = operator;
    this.#before = before;
    this.#operands = before ? operands.slice(1) : operands;
    this.count = this.#operands.length + (before?.count ?? 0);
    const depths = this.#operands.map((operand) => 1 + (operand instanceof Formula ? operand.depth : 0));
    this.depth = Math.max(before?.depth ?? 0, ...depths);
  }

  /** An operand of the chain, from 0 up to `count`. */
  operand(index: number): Term<Leaf> {
    if (this.#before) this.#layOut();
    return this.#operands[index];
  }

  #layOut(): void {
    const added: Term<Leaf>[] = [];
    let link: Formula<Leaf> = this;
    for (; link.#before; link = link.#before) added.push(link.#operands[0]);
    const isTaken = link.#operands.length > link.count;
    this.#operands = isTaken ? link.#operands.slice(0, link.count) : link.#operands;
    this.#before = undefined;
    for (const operand of added.reverse()) this.#operands.push(operand);
  }
}

/** Evaluates `term`, asking only the leaves that can still change the result. */
export function holds<Leaf, Candidate>(
  term: Term<Leaf>,
  ask: (leaf: Leaf, candidate: Candidate) => boolean,
  candidate: Candidate,
): boolean {
  if (!(term instanceof Formula)) return ask(term, candidate);
  // "Not" is "none of one". Leaves are asked from here, which leaves room on the stack for the limit of depth.
  const decisive = term.operator !== "&";
  for (let i = 0; i < term.count; i++) {
    const operand = term.operand(i);
    const result = operand instanceof Formula ? holds(operand, ask, candidate) : ask(operand, candidate);
    if (result === decisive) return term.operator === "|";
  }
  return term.operator !== "|";
}
