import { expect, test } from "vitest";
import {
  allTexts,
  expectAgreement,
  expectOnlyParseErrors,
  faultOf,
  slowText,
  textOf,
} from "../../../../tools/testing/index.js";
import { Parameters, Types } from "../index.js";

const [text, number] = [Types.equalTo(String), Types.equalTo(Number)];
const LISTS = [[], [String], [String, Number], [Number, null, String]];

test.each([
  [Parameters.any(), [0, 1, 2, 3]],
  [Parameters.withNoElements(), [0]],
  [Parameters.withOneElement(), [1]],
  [Parameters.withNumElements(2), [2]],
  [Parameters.withElement(text), [1]],
  [Parameters.withElements(new Set([text, number])), [2]],
  [Parameters.startingWithAny().endingWithElement(text), [1, 3]],
  [Parameters.startingWithElement(text).endingWithAny(), [1, 2]],
  [Parameters.startingWithElements([number]).followedByAny().endingWithElements([text]), [3]],
  [
    Parameters.startingWithAny()
      .followedByElement(number)
      .followedByElements([Types.voids()])
      .endingWithAny(),
    [3],
  ],
  [Parameters.parse("*"), [1]],
  [Parameters.parse("String | Number, .., !Number"), [3]],
  [Parameters.parse(".., null, ..").not(), [0, 1, 2]],
])("%s selects the lists %j", (rule, indices) => {
  expect(rule.selectAll([...LISTS, null, "", [1]])).toEqual(indices.map((i) => LISTS[i]));
});

test("every short pattern agrees with the slow matcher, for types and for values", () => {
  const names = { s: "string", n: "number", "*": "..", "?": "*" };
  const patterns = allTexts("sn*?", 4).filter(Boolean);
  const parse = (pattern) => Parameters.parse(Array.from(pattern, (each) => names[each]).join());
  const compile = (pattern) => {
    const rule = parse(pattern);
    return (list) => [
      rule.isSatisfiedBy(Array.from(list, (each) => (each === "s" ? String : Number))),
      rule.accepts(Array.from(list, (each) => (each === "s" ? "" : 0))),
    ];
  };
  const expected = (pattern, list) => Array(2).fill(!!slowText(pattern, list, { singleCharWildcard: "?" }));
  expectAgreement(patterns, allTexts("sn", 5), compile, expected);
});

class Animal {}
class Dog extends Animal {}

test.each([
  ["Animal", new Dog(), true],
  ["Dog", new Animal(), false],
  ["!Animal", new Dog(), false],
  ["Dog", { constructor: Dog }, false],
  ["Function", async () => {}, true],
  ["Object", "text", false],
  ["Object", Object.create(null), true],
  ["Object", null, false],
  ["undefined", undefined, true],
  ["bigint", 1n, true],
  ["number[] & Array & Object", [1], true],
  ["number[]", [], true],
  ["number[]", [1, "2"], false],
  ["number[]", Array(1), false],
  ["Animal[][]", [[new Dog()]], true],
])("%j accepts %o: %s", (pattern, value, expected) => {
  expect(Parameters.parse(pattern).accepts([value])).toBe(expected);
});

test("subclasses see the classes of live values", () => {
  class Distinct extends Parameters {
    evaluate(types) {
      return new Set(types).size === types.length;
    }
  }
  class Short extends Types {
    evaluate(type) {
      return type.name.length <= 3;
    }
  }
  const rule = new Distinct().and(Parameters.startingWithElement(new Short()).endingWithAny());
  expect([[new Dog(), 1], [new Dog(), 1, 2], [1]].map((args) => rule.accepts(args))).toEqual([
    true,
    false,
    false,
  ]);
});

test("explain reads an iterator once", () => {
  const { children } = Parameters.parse("*").and(Parameters.parse("string")).explain([String].values());
  expect(children.map((child) => child.satisfied)).toEqual([true, true]);
});

test("a fault deep inside points into the whole pattern", () => {
  const source = "String, A | b...c";
  expect(faultOf(() => Parameters.parse(source))).toMatchObject({
    code: "triple-delimiter",
    source,
    offset: 13,
  });
  expect(() => Parameters.parse(" ")).toThrow("withNoElements()");
});

test("any text parses, or is refused with a position", () => {
  expectOnlyParseErrors(textOf([..."aa*.,+ |!()<", "[]", ".."], 9), (source) => Parameters.parse(source));
});
