import { Specification } from "@x/expression";
import { check, type Family, holds, memberOf, parseFormula } from "@x/expression/internal";
import { someSupertype } from "./lineage.js";
import { parseTypePattern, readBindings, type TypesOptions } from "./parseTypePattern.js";
import { checkType, isSameType, isType, kindOf, type Type } from "./Type.js";
import { ANY_TYPE, arrayOf, exactly, passes, type TypeTest, withSubtypes } from "./typeTests.js";

const FAMILY: Family<Types> = {
  name: "Types",
  admits: isType,
  combine: (formula) =>
    new Rule({
      type: (type) => holds(formula, (leaf) => leaf.isSatisfiedBy(type), type),
      value: (value) => holds(formula, (leaf) => passes(testOf(leaf), value), value),
    }),
};

/**
 * A rule about one type, which is a constructor or a description.
 *
 * @example
 * Types.parseExpression("Error+ & !TypeError").isSatisfiedBy(RangeError); // true
 */
export abstract class Types extends Specification<Type, Types> {
  constructor() {
    super(FAMILY);
  }

  /** Every type. */
  static any(): Types {
    return new Rule(ANY_TYPE, "*");
  }

  /** Types whose name fits a tokenized pattern: the qualified name if the pattern has a dot, else the last part. */
  static named(pattern: string): Types {
    return new Rule(parseTypePattern(pattern), pattern);
  }

  /** This type alone. */
  static equalTo(type: Type): Types {
    return about(type, "equal to", exactly(type));
  }

  /** This type and its subtypes. */
  static assignableTo(type: Type): Types {
    return about(type, "assignable to", withSubtypes(exactly(type)));
  }

  /** This type and its supertypes. */
  static assignableFrom(type: Type): Types {
    const test = (candidate: Type) => someSupertype(type, (each) => isSameType(each, candidate));
    return about(type, "assignable from", { type: test });
  }

  /** `String`, `Number`, `Boolean`, `BigInt`, `Symbol`, and descriptions of that kind. */
  static primitives(): Types {
    return ofKind("primitive");
  }

  /** Descriptions of that kind, which in a parameter list `null` and `undefined` are. */
  static voids(): Types {
    return ofKind("void");
  }

  /** Constructors that are no primitives, and descriptions of that kind that are no arrays. */
  static classes(): Types {
    return ofKind("class");
  }

  /** Descriptions of that kind. */
  static interfaces(): Types {
    return ofKind("interface");
  }

  /** `Array`, its subclasses, and descriptions with an `element`. */
  static arrays(): Types {
    return new Rule(arrayOf(ANY_TYPE), "*[]");
  }

  /** Arrays whose element satisfies `element`. */
  static arraysOf(element: Types): Types {
    return new Rule(arrayOf(testOf(element)), `(${element})[]`);
  }

  /**
   * Reads a name, then `+` to add subtypes, then a `[]` for each level of array.
   *
   * @throws {ParseError} if the pattern is bad.
   */
  static parse(pattern: string, options?: TypesOptions): Types {
    return new Rule(parseTypePattern(pattern, readBindings(options)), pattern);
  }

  /**
   * Reads type patterns that are joined by `&`, `|`, `!` and parentheses.
   *
   * @throws {ParseError} if the expression or one of its patterns is bad.
   */
  static parseExpression(expression: string, options?: TypesOptions): Types {
    return parseTypesExpression(expression, readBindings(options));
  }

  /** Whether `candidate` is a type, and fits. */
  isSatisfiedBy(candidate: Type | null | undefined): boolean {
    return isType(candidate) && !!this.evaluate(candidate);
  }

  /** Judges one type, or the class of a live value. Implement it to write a rule of your own. */
  protected abstract evaluate(type: Type): boolean;
}

class Rule extends Types {
  readonly test: TypeTest;
  readonly #description: string | undefined;

  constructor(test: TypeTest, description?: string) {
    super();
    this.test = test;
    this.#description = description;
  }

  protected evaluate(type: Type): boolean {
    return this.test.type(type);
  }

  override toString(): string {
    return this.#description ?? super.toString();
  }
}

/** How `types` judges types and values. Refuses what is no `Types`. */
export function testOf(types: Types): TypeTest {
  check(types instanceof Types, "The element", "a Types");
  return types instanceof Rule ? types.test : { type: (type) => types.isSatisfiedBy(type) };
}

/** `Types.parseExpression`, with options that are already read. */
export function parseTypesExpression(expression: string, bindings: Map<string, Type>): Types {
  const term = parseFormula<Types>(
    expression,
    (pattern) => new Rule(parseTypePattern(pattern, bindings), pattern),
  );
  return memberOf(FAMILY, term);
}

function about(type: Type, relation: string, test: TypeTest): Types {
  checkType(type, "type");
  return new Rule(test, `<${relation} ${type.name}>`);
}

function ofKind(kind: string): Types {
  return new Rule({ type: (type) => kindOf(type) === kind }, `<${kind}>`);
}
