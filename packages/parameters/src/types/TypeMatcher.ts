import { holds, type Term } from "@x/expression/internal";
import { classesOf, classOf, someSupertype } from "./lineage.js";
import { builtInName, isSameType, type Type } from "./Type.js";
import { ValueMatcher, type Visits } from "./ValueMatcher.js";

/** The two ways in which a rule about types is asked. */
export interface TypeMatcher {
  type(type: Type): boolean;
  value(value: unknown, visits?: Visits): boolean;
  /** Whether all values of one class get one answer, which can then be kept. */
  byClass?: boolean;
}

/** Takes every type. Arrays of it are the only ones that the constructor `Array` is known to be. */
export const ANY_TYPE: TypeMatcher = { type: () => true, value: () => true, byClass: true };

/** The types that pass `type`, and the values whose own class does. */
export function ofClass(type: (type: Type) => boolean): TypeMatcher {
  return { type, value: (value) => type(classOf(value)) };
}

/** The types that pass `type`, and the values whose class or a superclass does. */
export function instancesOf(type: (type: Type) => boolean): TypeMatcher {
  return { type, value: (value) => classesOf(value).some(type), byClass: true };
}

/** One type, and its instances. */
export function exactly(expected: Type): TypeMatcher {
  const test = instancesOf((each) => isSameType(each, expected));
  if (typeof expected !== "function") return test;
  return {
    type: test.type,
    // A hand-made prototype may lack the `constructor` that leads to its class.
    value: (each) => test.value(each) || each instanceof expected,
    byClass: expected[Symbol.hasInstance] === Object[Symbol.hasInstance],
  };
}

/** Adds subtypes. Values already count by their superclasses. */
export function withSubtypes(test: TypeMatcher): TypeMatcher {
  return test === ANY_TYPE ? test : { ...test, type: (type) => someSupertype(type, test.type) };
}

/** Arrays whose elements pass `element`. */
export function arrayOf(element: TypeMatcher): TypeMatcher {
  const elements = new ValueMatcher(element);
  return {
    type: (type) =>
      typeof type === "function"
        ? element === ANY_TYPE && someSupertype(type, (each) => builtInName(each) === "Array")
        : !!type.element && element.type(type.element),
    value: (value, visits) =>
      Array.isArray(value) && (element === ANY_TYPE || elements.fitsAll(value, visits)),
  };
}

/** The test for `term`, each of whose leaves has the test that `matcherOf` gives. */
export function combined<Leaf>(term: Term<Leaf>, matcherOf: (leaf: Leaf) => TypeMatcher): TypeMatcher {
  return {
    type: (type) => holds(term, (leaf) => matcherOf(leaf).type(type), type),
    value: (value, visits) => holds(term, (leaf) => matcherOf(leaf).value(value, visits), value),
  };
}
