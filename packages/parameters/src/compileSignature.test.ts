import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { expectOnlyParseErrors, faultOf, textOf } from "../../../tools/testing/index.js";
import { compileSignature, Parameters, Types } from "./index.js";

class User {}
class Admin extends User {}
const options = { types: { User }, guards: { Port: (value) => Number.isInteger(value) && value > 0 } };

test.each([
  ["string, number?", [["a"], ["a", 1], ["a", undefined]], [[], ["a", null], ["a", 1, 2]]],
  ["string | number?, Date?", [[], [1], [undefined, new Date()]], [[new Date()]]],
  [
    "string, ...number",
    [["a"], ["a", 1, 2]],
    [
      ["a", 1, "b"],
      ["a", [1]],
      ["a", undefined],
    ],
  ],
  ["...(number[])", [[], [[1], []]], [[1]]],
  ["number?, ..", [[], [1, "a"]], [["a"]]],
  [
    "User, Port | string",
    [
      [new Admin(), 80],
      [new User(), "http"],
    ],
    [
      [{}, 80],
      [new User(), -1],
    ],
  ],
  ["null | bigint | symbol", [[null], [1n], [Symbol()]], [[undefined], [Object.create(null)]]],
])("%j judges calls as the class does", (pattern, yes, no) => {
  const signature = Parameters.parse(pattern, options);
  expect([...yes, ...no, null, "a"].filter(compileSignature(pattern, options))).toEqual(yes);
  expect([...yes, ...no].filter((args) => signature.accepts(args))).toEqual(yes);
});

test("types fit optionals and rests too, but no guard", () => {
  const lists = [[String], [String, undefined], [String, Number, Date, Date], [String, Date]];
  expect(Parameters.parse("string, number?, ...Date").selectAll(lists)).toEqual(lists.slice(0, 3));
  expect(Parameters.parse("Port", options).isSatisfiedBy([Number])).toBe(false);
});

test("it takes `arguments`, and the empty pattern means none", () => {
  const own = (function () {
    // biome-ignore lint/complexity/noArguments: that is what is tested.
    return arguments;
  })();
  expect([own, [1]].map(compileSignature(""))).toEqual([true, false]);
});

test.each([
  ["() => 1", "function", Function],
  ["async () => 1", "Function", Function],
  ["({})", "object", Object],
  ["[]", "Array", Array],
  ["new String('a')", "string", String],
  ["new Date()", "Date", Date],
  ["new TypeError()", "Error", Error],
  ["new Map()", "Map", Map],
  ["Promise.resolve()", "Promise", Promise],
  ["new Uint8Array()", "Uint8Array", Uint8Array],
])("%s of another realm is a %s", (code, name, type) => {
  const [value, foreign] = runInNewContext(`[${code}, ${type.name}]`);
  const rules = [
    Types.parse(name),
    Types.equalTo(type),
    Types.assignableTo(type),
    Types.parse("T", { types: { T: type } }),
  ];
  expect(
    rules.filter((rule) => !Parameters.withElement(rule).accepts([value]) || !rule.isSatisfiedBy(foreign)),
  ).toEqual([]);
  const kinds = [Types.primitives(), Types.classes(), Types.arrays(), Types.assignableFrom(type)];
  expect(kinds.map((kind) => kind.isSatisfiedBy(foreign))).toEqual(
    kinds.map((kind) => kind.isSatisfiedBy(type)),
  );
});

test("a class of one's own is no built-in, whatever its name", () => {
  expect(Types.equalTo(Date).isSatisfiedBy(Object.defineProperty(class {}, "name", { value: "Date" }))).toBe(
    false,
  );
});

test("a class that decides for itself what its instances are is asked each time", () => {
  const Even = Object.defineProperty(class {}, Symbol.hasInstance, { value: (value) => value % 2 === 0 });
  expect([[2], [3], [4]].map(compileSignature("Even", { types: { Even } }))).toEqual([true, false, true]);
});

test("no array is visited twice at one depth", () => {
  let visits = 0;
  const guards = { Seen: () => ++visits > 0 };
  const twice = [];
  twice.push(twice, twice);
  expect([compileSignature(`Seen${"[]".repeat(26)}`, { guards })([twice]), visits]).toEqual([true, 2]);
});

test.each([
  ["string, .., Date, Error+", [String, Number, Number, TypeError], "✓string ✗Date ✓Error+"],
  ["string, .., Error+", [Error], "✗string ✗Error+ ✗too few parameters"],
  [".., Date, Map, .., Error", [Date, Date, Map, Set], "✓Date ✓Map ✗Error"],
  [".., Date, ..", [Map], "✗Date"],
  ["string, number?", [String, Date, Date], "✓string ✗number? ✗too many parameters"],
  ["string?, ...number", [], "✓string? ✓...number"],
  ["...number", [Number, Date], "✗...number"],
])("%j explains each element (%#)", (pattern, types, expected) => {
  const { children } = Parameters.parse(pattern).explain(types);
  expect(children.map((child) => (child.satisfied ? "✓" : "✗") + child.description).join(" ")).toBe(expected);
});

test.each([
  ["string, object?, function", "misplaced-element", 17, "two signatures"],
  ["...number, string", "misplaced-element", 11, "rest"],
  [".., number?", "misplaced-element", 4, ".."],
  ["...number[]", "unclear-rest", 0, '"...(number[])"'],
  ["a, number...", "unclear-rest", 3, '"...number"'],
  ["string? | number", "unexpected-character", 6, "?"],
  ["number, strng", "unknown-type", 8, '"string"'],
  ["Usr[]?", "unknown-type", 0, '"User"'],
  ["URL", "unknown-type", 0, "types"],
])("%j is refused as %s at %i", (source, code, offset, advice) => {
  const fault = faultOf(() => compileSignature(source.replace("a, ", "*, "), options));
  expect(fault).toMatchObject({ code, offset, message: expect.stringContaining(advice) });
});

test("any text parses, or is refused with a position", () => {
  expectOnlyParseErrors(textOf(["Date", "...", "..", "[]", ..."?, |(*)"]), compileSignature);
});

test("options are checked", () => {
  expect(() => compileSignature("", { types: { Port: () => true } })).toThrow("guards");
  expect(() => compileSignature("", { types: { User }, guards: { User: () => true } })).toThrow(RangeError);
  expect(() => compileSignature("", { guards: { Port: 1 } })).toThrow(TypeError);
});

test("a built-in's name means that built-in, and primitives follow typeof", () => {
  const is = (pattern, ...values) =>
    values.map((value) => [value]).map(compileSignature(pattern, { types: { Text: String } }));
  const Own = Object.defineProperty(class {}, "name", { value: "Map" });
  expect(is("Map", new Own(), new (class extends Map {})(), runInNewContext("new Map()"))).toEqual([
    false,
    true,
    true,
  ]);
  for (const pattern of ["string", "String", "Text"])
    expect(is(pattern, Object(""), "")).toEqual([false, true]);
  expect(is("boolean | Date", Object(false), false)).toEqual([false, true]);
  expect(
    is(
      "function",
      () => 1,
      Object.create(Function.prototype),
      Object.setPrototypeOf(() => 1, null),
    ),
  ).toEqual([true, false, true]);
});

test("a group may stand before []", () => {
  const lists = [[[1, "a"]], [[true]], [null], [[[1]]]];
  expect(lists.map(compileSignature("(string | number)[] | null"))).toEqual([true, false, true, false]);
  expect(lists.map(compileSignature("...(((number)[] | boolean)[])"))).toEqual([false, true, false, true]);
  expect(faultOf(() => compileSignature("(string | nmber)[]"))).toMatchObject({
    code: "unknown-type",
    offset: 10,
  });
  expect(faultOf(() => compileSignature(`${"(".repeat(300)}string${")[]".repeat(300)}`)).code).toBe(
    "too-deep",
  );
  expect(() => compileSignature("...(string | number)[]")).toThrow('"...((string | number)[])"');
});

test.each([
  ["string, number...", "string, ...number"],
  ["any...", "...*"],
  ["...any", "...*"],
  ["unknown[]?", "*[]?"],
  ["URL...", undefined],
  ["...URL[]", undefined],
  ["number..., string", undefined],
])("the fix for %j is %j, and the message offers none that fails", (pattern, fix) => {
  const fault = faultOf(() => compileSignature(pattern));
  expect(fault.fix).toBe(fix);
  for (const [, offered] of fault.message.replace(/\(near .*/, "").matchAll(/"(\.\.\..*?)"/g))
    compileSignature(offered);
});
