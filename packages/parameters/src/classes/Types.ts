import { Specification } from "@x/expression";
import {
  check,
  type Definition,
  define,
  defineParsed,
  definitionOf,
  depthAround,
  type Family,
  parseCheckingFix,
} from "@x/expression/internal";
import { someSupertype } from "../types/lineage.js";
import { readBindings, type TypesOptions } from "../types/options.js";
import { parseTypeExpression } from "../types/parseTypeExpression.js";
import { parseTypePattern } from "../types/parseTypePattern.js";
import { checkType, isSameType, isType, kindOf, type Type } from "../types/Type.js";
import {
  ANY_TYPE,
  arrayOf,
  combined,
  exactly,
  ofClass,
  type TypeMatcher,
  withSubtypes,
} from "../types/TypeMatcher.js";

interface TypesDefinition extends Definition {
  test: TypeMatcher;
}

const FAMILY: Family<Types, TypesDefinition> = {
  name: "Types",
  base: () => Types,
  admits: isType,
  combine(formula) {
    const test = combined(formula, matcherOf);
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

  /** `String`, `Number`, `Boolean`, `BigInt`, `Symbol`, and descriptions of the kind `"primitive"`. */
  static primitives(): Types {
    return ofKind("primitive");
  }

  /** Descriptions of the kind `"void"`. In a parameter list, `null` and `undefined` count as such. */
  static voids(): Types {
    return ofKind("void");
  }

  /** Constructors that are not primitives, and descriptions of the kind `"class"` that are not arrays. */
  static classes(): Types {
    return ofKind("class");
  }

  /** Descriptions of the kind `"interface"`. */
  static interfaces(): Types {
    return ofKind("interface");
  }

  /** `Array`, its subclasses, and descriptions with an `element`. */
  static arrays(): Types {
    return typesOf(arrayOf(ANY_TYPE), "*[]");
  }

  /** Arrays whose element satisfies `element`. */
  static arraysOf(element: Types): Types {
    const test = arrayOf(matcherOf(element));
    const describe = () => `(${element.toString()})[]`;
    return define(FAMILY, { evaluate: test.type, test, describe, depth: depthAround([element]) });
  }

  /**
   * Reads a name, then `+` to add subtypes, then a `[]` for each level of array.
   *
   * @throws {ParseError} if the pattern is invalid.
   */
  static parse(pattern: string, options?: TypesOptions): Types {
    const bindings = readBindings(options);
    return typesOf(
      parseCheckingFix(pattern, (source) => parseTypePattern(source, bindings)),
      pattern,
    );
  }

  /**
   * Reads type patterns that are joined by `&`, `|`, `!` and parentheses.
   *
   * @throws {ParseError} if the expression or one of its patterns is invalid.
   */
  static parseExpression(expression: string, options?: TypesOptions): Types {
    const bindings = readBindings(options);
    const create = (pattern: string) => typesOf(parseTypePattern(pattern, bindings), pattern);
    const term = parseCheckingFix(expression, (source) => parseTypeExpression(source, create));
    return defineParsed(FAMILY, term, expression);
  }

  /** Whether `candidate` is a type that satisfies this rule. */
  isSatisfiedBy(candidate: Type | null | undefined): boolean {
    return isType(candidate) && !!this.evaluate(candidate);
  }

  /** Tests one type, or the class of a live value. Implement it to write a rule of your own. */
  protected abstract evaluate(type: Type): boolean;
}

/** How `types` judges types and values. Throws if it is not a `Types`. */
export function matcherOf(types: Types): TypeMatcher {
  check(types instanceof Types, "The element", "a Types");
  return definitionOf<TypesDefinition>(types)?.test ?? ofClass((type) => types.isSatisfiedBy(type));
}

function typesOf(test: TypeMatcher, description: string): Types {
  return define(FAMILY, { evaluate: test.type, test, describe: () => description });
}

function about(type: Type, relation: string, test: TypeMatcher): Types {
  checkType(type, "type");
  return typesOf(test, `<${relation} ${type.name}>`);
}

function ofKind(kind: string): Types {
  return typesOf(
    ofClass((type) => kindOf(type) === kind),
    `<${kind}>`,
  );
}
