import { type Explanation, ParseError, Specification } from "@x/expression";
import {
  type Chain,
  checkCount,
  checkIterable,
  type Definition,
  define,
  definitionOf,
  depthAround,
  type Family,
  holds,
  partsOf,
} from "@x/expression/internal";
import { patternOf } from "@x/strings/internal";
import { explainSignature } from "../signature/explainSignature.js";
import { listOf } from "../signature/listOf.js";
import { parseSignature } from "../signature/parseSignature.js";
import { elementOf, fitsType, fitsValue, type Signature } from "../signature/Signature.js";
import { signatureMatcher } from "../signature/signatureMatcher.js";
import { classOf } from "../types/lineage.js";
import { readBindings, type TypesOptions } from "../types/options.js";
import { isType, type Type } from "../types/Type.js";
import { matcherOf, type Types } from "./Types.js";

/** The types of a parameter list. `null` and `undefined` stand for void types of those names. */
export type TypeList = Iterable<Type | null | undefined>;

interface ParametersDefinition extends Definition {
  accepts(values: readonly unknown[]): boolean;
}

const FAMILY: Family<Parameters, ParametersDefinition> = {
  name: "Parameters",
  base: () => Parameters,
  admits: (candidate) => !!typesOf(candidate),
  combine: (formula) => ({
    evaluate: (types: Type[]) => holds(formula, (leaf) => leaf.isSatisfiedBy(types), types),
    accepts: (values) => holds(formula, (leaf) => leaf.accepts(values), values),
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

  /** Every list, including the empty one. */
  static any(): Parameters {
    return builder().endingWithAny();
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
    return define(FAMILY, { evaluate: test, accepts: test, describe: () => `<length ${count}>` });
  }

  /** Lists of one type, which satisfies `element`. */
  static withElement(element: Types): Parameters {
    return builder().endingWithElement(element);
  }

  /** Lists whose types satisfy `elements`, one each and in order. */
  static withElements(elements: Iterable<Types>): Parameters {
    return builder().endingWithElements(elements);
  }

  /** Starts a builder with zero or more parameters. */
  static startingWithAny(): Parameters.Builder {
    return builder().followedByAny();
  }

  /** Starts a builder with one parameter. */
  static startingWithElement(element: Types): Parameters.Builder {
    return builder().followedByElement(element);
  }

  /** Starts a builder with one parameter for each of `elements`. */
  static startingWithElements(elements: Iterable<Types>): Parameters.Builder {
    return builder().followedByElements(elements);
  }

  /**
   * Reads elements that are separated by commas. `..` is zero or more parameters, and any other element is a `Types`
   * expression: `number?` is an optional parameter, and `...number` zero or more numbers.
   *
   * @throws {ParseError} if the pattern is invalid.
   */
  static parse(pattern: string, options?: TypesOptions): Parameters {
    const signature = parseSignature(pattern, readBindings(options));
    if (pattern.trim()) return parametersOf(signature, () => pattern);
    throw new ParseError("The pattern is empty; use withNoElements()", "empty-pattern", pattern, 0);
  }

  /** Whether `candidate` is a list of types that satisfies this rule. */
  isSatisfiedBy(candidate: TypeList | null | undefined): boolean {
    const types = typesOf(candidate);
    return !!types && !!this.evaluate(types);
  }

  /** Whether live values fit, as `instanceof` and `typeof` would judge them. `T[]` looks at every element. */
  accepts(args: Iterable<unknown> | null | undefined): boolean {
    const values = listOf(args);
    if (!values) return false;
    return (
      definitionOf<ParametersDefinition>(this)?.accepts(values) ??
      !!this.evaluate(Array.from(values, classOf))
    );
  }

  /** The tree of terms, each with its own result. A list has a child for each element but `..`. */
  override explain(candidate: TypeList | null | undefined): Explanation {
    // An iterator can be read only once.
    return super.explain(typesOf(candidate));
  }

  /** Tests a list of types, or the classes of live values. Implement it to write a rule of your own. */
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

function parametersOf(signature: Signature, describe: () => string, depth = 0): Parameters {
  return define(FAMILY, {
    evaluate: signatureMatcher(signature, fitsType),
    accepts: signatureMatcher(signature, fitsValue),
    explainParts: (types) => (types ? explainSignature(signature, types as Type[]) : []),
    describe,
    depth,
  });
}

/** In the chain, 0 is a gap. */
function builder(chain?: Chain<Types | number>): Parameters.Builder {
  const gap = { part: 0, before: chain };
  const withElements = (elements: Iterable<Types>) => {
    let before = chain;
    for (const part of checkIterable(elements, "elements")) {
      matcherOf(part);
      before = { part, before };
    }
    return before;
  };
  const end = (last: typeof chain) => {
    const parts = partsOf(last);
    const elements = parts.map((part) =>
      typeof part === "number" ? part : elementOf(part, matcherOf(part)),
    );
    const describe = () => parts.map((part) => part || "..").join(", ") || "<length 0>";
    return parametersOf(
      { ...patternOf(elements), optionals: [] },
      describe,
      depthAround(parts.filter(Boolean)),
    );
  };
  return {
    followedByAny: () => builder(gap),
    followedByElement: (element) => builder(withElements([element])),
    followedByElements: (elements) => builder(withElements(elements)),
    endingWithAny: () => end(gap),
    endingWithElement: (element) => end(withElements([element])),
    endingWithElements: (elements) => end(withElements(elements)),
  };
}

function typesOf(candidate: unknown): Type[] | undefined {
  const list = listOf(candidate);
  const types = list && Array.from(list, (each) => each ?? classOf(each));
  return types?.every(isType) ? types : undefined;
}
