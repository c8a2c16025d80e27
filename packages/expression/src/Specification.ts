import { check, checkIterable } from "./check.js";
import { define, definitionOf, depthAround, type Family } from "./Definition.js";
import { type Explanation, explain } from "./explain.js";
import { Formula, type Operator, type Term } from "./Formula.js";

/** A specification of any family that judges `T`. */
interface AnyFamily<T> extends Specification<T, AnyFamily<T>> {}

/**
 * An immutable rule about values of type `T`: the base of `Characters`, `Strings`, `Types` and
 * `Parameters`. To write your own, extend one of those four and implement its `evaluate`.
 */
export abstract class Specification<T, Member = AnyFamily<T>> {
  readonly #family: Family<Member>;

  protected constructor(family: Family<Member>) {
    this.#family = family;
  }

  /**
   * Whether `candidate` satisfies this rule. `null`, `undefined` and values of another type never do, even under `not()`.
   */
  abstract isSatisfiedBy(candidate: T | null | undefined): boolean;

  /** Whether every candidate satisfies this rule. It is true for an empty list. */
  isSatisfiedByAll(candidates: Iterable<T | null | undefined>): boolean {
    for (const each of checkIterable(candidates, "candidates")) if (!this.isSatisfiedBy(each)) return false;
    return true;
  }

  /** Whether at least one candidate satisfies this rule. */
  isSatisfiedByAny(candidates: Iterable<T | null | undefined>): boolean {
    return this.selectFirst(candidates) !== undefined;
  }

  /** The first candidate that satisfies this rule, or `undefined`. */
  selectFirst<Candidate extends T>(
    candidates: Iterable<Candidate | null | undefined>,
  ): Candidate | undefined {
    for (const each of checkIterable(candidates, "candidates"))
      if (this.isSatisfiedBy(each)) return each as Candidate;
    return undefined;
  }

  /** The candidates that satisfy this rule, in their order. */
  selectAll<Candidate extends T>(candidates: Iterable<Candidate | null | undefined>): Candidate[] {
    return [...checkIterable(candidates, "candidates")].filter((each) =>
      this.isSatisfiedBy(each),
    ) as Candidate[];
  }

  /** A rule that requires both. `other` is evaluated only if this one is satisfied. */
  and(other: Member): Member {
    return this.#join("&", other);
  }

  /** A rule that requires either. `other` is evaluated only if this one is not satisfied. */
  or(other: Member): Member {
    return this.#join("|", other);
  }

  /** The negation of this rule. */
  not(): Member {
    return this.#combine("!", [this]);
  }

  #join(operator: Operator, other: Member): Member {
    const family = this.#family;
    check(other instanceof Specification && other.#family === family, "The operand", `a ${family.name}`);
    return this.#combine(operator, [this, other]);
  }

  #combine(operator: Operator, members: unknown[]): Member {
    const formula = new Formula<Member>(operator, ...members.map(termOf<Member>));
    const extendsChain = formula.count > members.length;
    const depth = extendsChain
      ? depthAround(members.slice(1), definitionOf(this)?.depth)
      : depthAround(members);
    return define(this.#family, { ...this.#family.combine(formula), formula, depth });
  }

  /**
   * The tree of terms, each with its own result. Nothing is short-circuited.
   *
   * @example
   * Strings.parseExpression("x* & *b").explain("ab").children.map((term) => term.satisfied); // [false, true]
   */
  explain(candidate: T | null | undefined): Explanation {
    const isCandidate = this.#family.admits(candidate);
    const explainLeaf = (leaf: Specification<T>): Explanation => ({
      description: String(leaf),
      satisfied: isCandidate && !!leaf.isSatisfiedBy(candidate),
      children: definitionOf(leaf)?.explainParts?.(candidate) ?? [],
    });
    return explain(termOf<Specification<T>>(this), explainLeaf, isCandidate);
  }

  /** Readable text. For a result of `parse` or `parseExpression`, the same call reads it back. */
  toString(): string {
    const definition = definitionOf(this);
    if (!definition) return this.constructor.name;
    return definition.describe
      ? definition.describe()
      : explain(definition.formula, describeLeaf, false).description;
  }
}

function termOf<Member>(member: unknown): Term<Member> {
  return (definitionOf(member)?.formula ?? member) as Term<Member>;
}

function describeLeaf(leaf: unknown): Explanation {
  return { description: String(leaf), satisfied: false, children: [] };
}
