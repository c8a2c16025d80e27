import { Specification } from "@x/expression";
import {
  check,
  type Definition,
  define,
  defineParsed,
  definitionOf,
  depthAround,
  type Family,
  parseFormula,
} from "@x/expression/internal";
import { someSupertype } from "../types/lineage.js";
import { readBindings, type TypesOptions } from "../types/options.js";
import { parseTypePattern } from "../types/parseTypePattern.js";
import { checkType, isSameType, isType, kindOf, type Type } from "../types/Type.js";
import {
  ANY_TYPE,
  arrayOf,
  combined,
  exactly,
  ofClass,
  type TypeTest,
  withSubtypes,
} from "../types/typeTests.js";

interface TypesDefinition extends Definition {
  test: TypeTest;
}

const FAMILY: Family<Types, TypesDefinition> = {
  name: "Types",
  base: () => Types,
  admits: isType,
  combine(formula) {
    const test = combined(formula, testOf);
    return { evaluate: test.type, test };
  },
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
    return typesOf(ANY_TYPE, "*");
  }

  /** Types whose name fits a tokenized pattern: the qualified name if the pattern has a dot, else the last part. */
  static named(pattern: string): Types {
    return typesOf(parseTypePattern(pattern), pattern);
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
    return about(type, "assignable from", ofClass(test));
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
    return typesOf(arrayOf(ANY_TYPE), "*[]");
  }

  /** Arrays whose element satisfies `element`. */
  static arraysOf(element: Types): Types {
    const test = arrayOf(testOf(element));
    const describe = () => `(${element.toString()})[]`;
    return define(FAMILY, { evaluate: test.type, test, describe, depth: depthAround([element]) });
  }

  /**
   * Reads a name, then `+` to add subtypes, then a `[]` for each level of array.
   *
   * @throws {ParseError} if the pattern is bad.
   */
  static parse(pattern: string, options?: TypesOptions): Types {
    return typesOf(parseTypePattern(pattern, readBindings(options)), pattern);
  }

  /**
   * Reads type patterns that are joined by `&`, `|`, `!` and parentheses.
   *
   * @throws {ParseError} if the expression or one of its patterns is bad.
   */
  static parseExpression(expression: string, options?: TypesOptions): Types {
    const bindings = readBindings(options);
    const term = parseFormula(expression, (pattern) => typesOf(parseTypePattern(pattern, bindings), pattern));
    return defineParsed(FAMILY, term, expression);
  }

  /** Whether `candidate` is a type, and fits. */
  isSatisfiedBy(candidate: Type | null | undefined): boolean {
    return isType(candidate) && !!this.evaluate(candidate);
  }

  /** Judges one type, or the class of a live value. Implement it to write a rule of your own. */
  protected abstract evaluate(type: Type): boolean;
}

/** How `types` judges types and values. Refuses what is no `Types`. */
export function testOf(types: Types): TypeTest {
  check(types instanceof Types, "The element", "a Types");
  return definitionOf<TypesDefinition>(types)?.test ?? ofClass((type) => types.isSatisfiedBy(type));
}

function typesOf(test: TypeTest, description: string): Types {
  return define(FAMILY, { evaluate: test.type, test, describe: () => description });
}

function about(type: Type, relation: string, test: TypeTest): Types {
  checkType(type, "type");
  return typesOf(test, `<${relation} ${type.name}>`);
}

function ofKind(kind: string): Types {
  return typesOf(
    ofClass((type) => kindOf(type) === kind),
    `<${kind}>`,
  );
}
