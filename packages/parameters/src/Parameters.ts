import { type Explanation, Specification } from "@x/expression";
import { checkCount, type Family, holds } from "@x/expression/internal";
import type { Step } from "@x/strings/internal";
import { classOf } from "./lineage.js";
import { type ListTest, listTest } from "./listTest.js";
import { parametersBuilder } from "./parametersBuilder.js";
import { parseParameters } from "./parseParameters.js";
import type { TypesOptions } from "./parseTypePattern.js";
import { isType, type Type } from "./Type.js";
import type { Types } from "./Types.js";

/** The types of a parameter list. `null` and `undefined` stand for void types of those names. */
export type TypeList = Iterable<Type | null | undefined>;

const FAMILY: Family<Parameters> = {
  name: "Parameters",
  admits: (candidate) => !!typesOf(candidate),
  combine: (formula) =>
    new Rule({
      types: (types) => holds(formula, (leaf) => leaf.isSatisfiedBy(types), types),
      values: (values) => holds(formula, (leaf) => leaf.accepts(values), values),
    }),
};

/**
 * A rule about a list of types, or about the arguments of a call.
 *
 * @example
 * const signature = Parameters.parse("string, .., Error+");
 * signature.isSatisfiedBy([String, Date, TypeError]); // true
 * signature.accepts(["failed", new RangeError()]); // true
 */
export abstract class Parameters extends Specification<TypeList, Parameters> {
  constructor() {
    super(FAMILY);
  }

  /** Every list, the empty one too. */
  static any(): Parameters {
    return ofSteps([0]);
  }

  /** The empty list. */
  static withNoElements(): Parameters {
    return Parameters.withNumElements(0);
  }

  /** Lists of one type. */
  static withOneElement(): Parameters {
    return Parameters.withNumElements(1);
  }

  /** Lists of exactly `count` types. */
  static withNumElements(count: number): Parameters {
    checkCount(count, "count");
    const test = (list: readonly unknown[]) => list.length === count;
    return new Rule({ types: test, values: test }, `<length ${count}>`);
  }

  /** Lists of one type, which satisfies `element`. */
  static withElement(element: Types): Parameters {
    return parametersBuilder(ofSteps).endingWithElement(element);
  }

  /** Lists whose types satisfy `elements`, one each and in order. */
  static withElements(elements: Iterable<Types>): Parameters {
    return parametersBuilder(ofSteps).endingWithElements(elements);
  }

  /** Starts a builder with zero or more parameters. */
  static startingWithAny(): Parameters.Builder {
    return parametersBuilder(ofSteps).followedByAny();
  }

  /** Starts a builder with one parameter. */
  static startingWithElement(element: Types): Parameters.Builder {
    return parametersBuilder(ofSteps).followedByElement(element);
  }

  /** Starts a builder with one parameter for each of `elements`. */
  static startingWithElements(elements: Iterable<Types>): Parameters.Builder {
    return parametersBuilder(ofSteps).followedByElements(elements);
  }

  /**
   * Reads elements that are separated by commas: `..` is zero or more parameters, all else a `Types` expression.
   *
   * @throws {ParseError} if the pattern is bad.
   */
  static parse(pattern: string, options?: TypesOptions): Parameters {
    return new Rule(listTest(parseParameters(pattern, options)), pattern);
  }

  /** Whether `candidate` is a list of types, and fits. */
  isSatisfiedBy(candidate: TypeList | null | undefined): boolean {
    const types = typesOf(candidate);
    return !!types && !!this.evaluate(types);
  }

  /** Whether live values fit, as `instanceof` and `typeof` would judge them. `T[]` looks at every element. */
  accepts(args: Iterable<unknown> | null | undefined): boolean {
    const values = listOf(args);
    return (
      !!values && (this instanceof Rule ? this.test.values(values) : !!this.evaluate(values.map(classOf)))
    );
  }

  /** The tree of terms, each with its own result. Nothing is short-circuited. */
  override explain(candidate: TypeList | null | undefined): Explanation {
    // An iterator can be read only once.
    return super.explain(typesOf(candidate));
  }

  /** Judges a list of types, or the classes of live values. Implement it to write a rule of your own. */
  protected abstract evaluate(types: readonly Type[]): boolean;
}

export declare namespace Parameters {
  /** Builds a `Parameters` from left to right. A builder never changes, so it can be reused. */
  interface Builder {
    /** Adds zero or more parameters. */
    followedByAny(): Builder;
    /** Adds one parameter. */
    followedByElement(element: Types): Builder;
    /** Adds one parameter for each of `elements`. */
    followedByElements(elements: Iterable<Types>): Builder;
    /** Ends with zero or more parameters. */
    endingWithAny(): Parameters;
    /** Ends with one parameter. */
    endingWithElement(element: Types): Parameters;
    /** Ends with one parameter for each of `elements`. */
    endingWithElements(elements: Iterable<Types>): Parameters;
  }
}

class Rule extends Parameters {
  readonly test: ListTest;
  readonly #description: string | undefined;

  constructor(test: ListTest, description?: string) {
    super();
    this.test = test;
    this.#description = description;
  }

  protected evaluate(types: readonly Type[]): boolean {
    return this.test.types(types);
  }

  override toString(): string {
    return this.#description ?? super.toString();
  }
}

function ofSteps(steps: Step<Types>[]): Parameters {
  return new Rule(listTest(steps), steps.map((step) => step || "..").join(", ") || "<length 0>");
}

function listOf(candidate: unknown): unknown[] | undefined {
  const isList = candidate && typeof candidate === "object" && Symbol.iterator in candidate;
  return isList ? [...(candidate as Iterable<unknown>)] : undefined;
}

function typesOf(candidate: unknown): Type[] | undefined {
  const types = listOf(candidate)?.map((each) => each ?? classOf(each));
  return types?.every(isType) ? types : undefined;
}
