import { classesOf, someSupertype } from "./lineage.js";
import { isSameType, type Type } from "./Type.js";

/** The two ways in which a rule about types is asked. */
export interface TypeTest {
  type(type: Type): boolean;
  /** Judges a live value. Without it, `type` judges the value's class. */
  value?(value: unknown): boolean;
}

/** Takes every type. Arrays of it are the only ones that the constructor `Array` is known to be. */
export const ANY_TYPE: TypeTest = { type: () => true, value: () => true };

/** The types that pass `test`, and the values whose class or a superclass does. */
export function instancesOf(test: (type: Type) => boolean): Required<TypeTest> {
  return { type: test, value: (value) => classesOf(value).some(test) };
}

/** One type, and its instances. */
export function exactly(expected: Type): TypeTest {
  const { type, value } = instancesOf((each) => isSameType(each, expected));
  // A hand-made prototype may lack the `constructor` that leads to its class.
  return {
    type,
    value: (each) => value(each) || (typeof expected === "function" && each instanceof expected),
  };
}

/** Adds subtypes. Values already count by their superclasses. */
export function withSubtypes(test: TypeTest): TypeTest {
  return test === ANY_TYPE ? test : { ...test, type: (type) => someSupertype(type, test.type) };
}

/** Arrays whose elements pass `element`. */
export function arrayOf(element: TypeTest): TypeTest {
  return {
    type: (type) =>
      typeof type === "function"
        ? element === ANY_TYPE && someSupertype(type, (each) => each === Array)
        : !!type.element && element.type(type.element),
    value(value) {
      if (!Array.isArray(value)) return false;
      // Unlike `every`, a loop sees the holes.
      for (const each of value) if (!passes(element, each)) return false;
      return true;
    },
  };
}

/** Whether a live value passes `test`. */
export function passes(test: TypeTest, value: unknown): boolean {
  return test.value ? test.value(value) : test.type(classesOf(value)[0]);
}
