import { placeRuns, type Run, rowOf, type Step } from "@x/strings/internal";
import type { Type } from "./Type.js";
import { type Types, testOf } from "./Types.js";
import { ANY_TYPE, passes, type TypeTest } from "./typeTests.js";

/** The two ways in which a rule about parameter lists is asked. */
export interface ListTest {
  types(types: readonly Type[]): boolean;
  values(values: readonly unknown[]): boolean;
}

/** A list, seen only through whether its item at an index passes a test. So one row serves types and values. */
type List = (test: TypeTest, index: number) => boolean;

/** The test for elements and gaps in this order. */
export function listTest(steps: readonly Step<Types>[]): ListTest {
  const tests = steps.map((step) => (typeof step === "number" ? step : testOf(step)));
  const row = rowOf(tests, typeRun, ANY_TYPE);
  return {
    types: (types) => placeRuns<List>(row, (test, i) => test.type(types[i]), 0, types.length),
    values: (values) => placeRuns<List>(row, (test, i) => passes(test, values[i]), 0, values.length),
  };
}

function typeRun(tests: TypeTest[]): Run<List> {
  const { length } = tests;
  const fitsAt = (list: List, start: number) => tests.every((test, i) => list(test, start + i));
  return {
    atStart: (list, from, to) => (from + length <= to && fitsAt(list, from) ? from + length : -1),
    atEnd: (list, from, to) => (from + length <= to && fitsAt(list, to - length) ? to - length : -1),
    leftmost(list, from, to) {
      for (let at = from; at + length <= to; at++) if (fitsAt(list, at)) return at + length;
      return -1;
    },
  };
}
