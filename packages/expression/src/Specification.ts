import { check, checkIterable } from "./check.js";
import { type Explanation, explain } from "./explain.js";
import { Formula, type Term } from "./Formula.js";

/** What the base class needs to know about a kind of specification, such as `Strings`. */
export interface Family<Member> {
  /** The family's class, for messages. */
  name: string;
  /** Whether a value is of the type that the family judges. */
  admits(candidate: unknown): boolean;
  /** Makes the member that evaluates `formula`. */
  combine(formula: Formula<Member>): Member;
}

/** A specification of any family that judges `T`. */
interface AnyFamily<T> extends Specification<T, AnyFamily<T>> {}

const formulas = new WeakMap<object, unknown>();

/** The member of `family` that stands for `term`, and can describe and explain its parts. */
export function memberOf<Member>(family: Family<Member>, term: Term<Member>): Member {
  if (!(term instanceof Formula)) return term;
  const member = family.combine(term);
  formulas.set(member as object, term);
  return member;
}

function termOf<Member>(member: object): Term<Member> {
  return (formulas.get(member) ?? member) as Term<Member>;
}

/**
 * An immutable rule about values of type `T`: the base of `Characters`, `Strings`, `Types` and
 * `Parameters`. To write your own, extend one of those four and implement its `evaluate`.
 */
export abstract class Specification<T, Member = AnyFamily<T>> {
  readonly #family: Family<Member>;

  protected constructor(family: Family<Member>) {
    this.#family = family;
  }

  /** Whether `candidate` fits. `null`, `undefined` and values of another type never do, even under `not()`. */
  abstract isSatisfiedBy(candidate: T | null | undefined): boolean;

  /** Whether every candidate fits; true if there is none. */
  isSatisfiedByAll(candidates: Iterable<T | null | undefined>): boolean {
    for (const each of checkIterable(candidates, "candidates")) if (!this.isSatisfiedBy(each)) return false;
    return true;
  }

  /** Whether at least one candidate fits. */
  isSatisfiedByAny(candidates: Iterable<T | null | undefined>): boolean {
    return this.selectFirst(candidates) !== undefined;
  }

  /** The first candidate that fits, or `undefined`. */
  selectFirst<Candidate extends T>(
    candidates: Iterable<Candidate | null | undefined>,
  ): Candidate | undefined {
    for (const each of checkIterable(candidates, "candidates"))
      if (this.isSatisfiedBy(each)) return each as Candidate;
    return undefined;
  }

  /** The candidates that fit, in their order. */
  selectAll<Candidate extends T>(candidates: Iterable<Candidate | null | undefined>): Candidate[] {
    return [...checkIterable(candidates, "candidates")].filter((each) =>
      this.isSatisfiedBy(each),
    ) as Candidate[];
  }

  /** Both must hold. `other` is asked only if this one holds. */
  and(other: Member): Member {
    return this.#join("&", other);
  }

  /** One must hold. `other` is asked only if this one fails. */
  or(other: Member): Member {
    return this.#join("|", other);
  }

  /** This one must not hold. */
  not(): Member {
    return memberOf(this.#family, new Formula("!", termOf<Member>(this)));
  }

  #join(operator: "&" | "|", other: Member): Member {
    const family = this.#family;
    check(other instanceof Specification && other.#family === family, "The operand", `a ${family.name}`);
    return memberOf(family, new Formula(operator, termOf<Member>(this), termOf<Member>(other)));
  }

  /**
   * The tree of terms, each with its own result. Nothing is short-circuited.
   *
   * @example
   * Strings.parseExpression("x* & *b").explain("ab").children.map((term) => term.satisfied); // [false, true]
   */
  explain(candidate: T | null | undefined): Explanation {
    const test = (leaf: Specification<T>) => leaf.isSatisfiedBy(candidate);
    return explain(termOf<Specification<T>>(this), this.#family.admits(candidate) ? test : undefined);
  }

  /** Readable text. For a result of `parse` or `parseExpression`, the same call reads it back. */
  toString(): string {
    const term = termOf(this);
    return term instanceof Formula ? (term.source ?? explain(term).description) : this.constructor.name;
  }
}
