import { expect, test } from "vitest";
import { faultOf } from "../../../../tools/testing/index.js";
import { Types } from "../index.js";

const collection = { name: "java.util.Collection", kind: "interface" };
const list = { name: "java.util.List", kind: "interface", supertypes: [collection] };
const arrayList = { name: "java.util.ArrayList", supertypes: [list] };
const lists = { name: "java.util.List[]", element: list };
const int = { name: "int", kind: "primitive" };
const nothing = { name: "void", kind: "void" };
const TYPES = [collection, list, arrayList, lists, int, nothing, String, Object, Array, Error, TypeError];

test.each([
  [Types.any(), TYPES],
  [Types.parse("*"), TYPES],
  [Types.named("*List"), [list, arrayList]],
  [Types.parse("java..*"), [collection, list, arrayList]],
  [Types.parse("util.List"), []],
  [Types.parse("Collection+"), [collection, list, arrayList]],
  [Types.parse("Collection+[]"), [lists]],
  [Types.parse("*[]"), [lists, Array]],
  [Types.parse("*[][]"), []],
  [Types.parse("Object[]"), []],
  [Types.parse("string"), [String]],
  [Types.parse("object+"), [Object, Array, Error, TypeError]],
  [Types.parse("E+", { types: { E: Error } }), [Error, TypeError]],
  [Types.parseExpression("Error+ & !Error | int"), [int, TypeError]],
  [Types.equalTo({ name: "java.util.List" }), [list]],
  [Types.assignableTo(list), [list, arrayList]],
  [Types.assignableFrom(TypeError), [Object, Error, TypeError]],
  [Types.primitives(), [int, String]],
  [Types.voids(), [nothing]],
  [Types.classes(), [arrayList, Object, Array, Error, TypeError]],
  [Types.interfaces(), [collection, list]],
  [Types.arrays(), [lists, Array]],
  [Types.arraysOf(Types.interfaces()), [lists]],
])("%s selects its types", (rule, expected) => {
  expect(rule.selectAll([...TYPES, null, "String", {}])).toEqual(expected);
});

test("a cycle of supertypes ends", () => {
  const loop = { name: "Loop", supertypes: [] };
  loop.supertypes.push(loop);
  expect(Types.parse("Other+").isSatisfiedBy(loop)).toBe(false);
});

test("a bound name means the type, not its name", () => {
  const [ours, theirs] = [class User {}, class User {}];
  expect(Types.parse("User", { types: { User: ours } }).selectAll([theirs, ours])).toEqual([ours]);
  expect(Types.parse("constructor", { types: {} }).isSatisfiedBy(Object)).toBe(false);
});

test.each([
  ["List<String>", "unexpected-character", 4],
  ["unsigned int", "unexpected-character", 8],
  ["a[]+", "unexpected-character", 3],
  ["any", "not-a-type", 0],
  ["unknown[]", "not-a-type", 0],
  ["a...b", "triple-delimiter", 1],
])("%j is refused as %s at %i", (source, code, offset) => {
  expect(faultOf(() => Types.parse(source))).toMatchObject({ code, source, offset });
});

test("arraysOf counts towards the limit of depth", () => {
  let [rule, type] = [Types.parse("string"), String];
  for (let i = 0; i < 2000; i++) [rule, type] = [Types.arraysOf(rule), { name: "T[]", element: type }];
  expect([rule.isSatisfiedBy(type), rule.explain(String).satisfied]).toEqual([true, false]);
  expect(() => Types.arraysOf(rule)).toThrow("over the limit of 2000");
});
