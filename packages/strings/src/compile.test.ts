import fc from "fast-check";
import { expect, test } from "vitest";
import {
  allTexts,
  expectAgreement,
  expectOnlyParseErrors,
  faultOf,
  forAll,
  nearMatch,
  slowText,
  TRICKY,
  textOf,
} from "../../../tools/testing/index.js";
import { compile, Strings } from "./index.js";

test.each([
  ["begin*end", "begin\r\nend", true],
  ["*", "", true],
  ["cat*", "concat", false],
  ["cat", "cat\n", false],
  ["who?", "whom", false],
  ["who?", "who?", true],
  ["a\\*", "a\\b", true],
  ["ab*ba", "aba", false],
  ["*aab*", "xaaabx", true],
  ["\ud83e*", "🦊", false],
  ["*\udd8a*", "🦊", false],
  ["é", "e\u0301", false],
  ["__proto__", "__proto__", true],
])("%j on %j is %s", (pattern, text, expected) => {
  expect(compile(pattern)(text)).toBe(expected);
});

test.each([{}, { ignoreCase: true }])(
  "every short pattern agrees with the slow matcher, given %j",
  (options) => {
    const patterns = allTexts("aB*", 5).filter((pattern) => pattern && !pattern.includes("**"));
    const expected = (pattern, text) => !!slowText(pattern, text, options);
    expectAgreement(patterns, allTexts("abB", 5), (pattern) => compile(pattern, options), expected);
  },
);

test("function, class and slow matcher agree on Unicode, also once a pattern is hot", () => {
  forAll(fc.tuple(nearMatch("*"), fc.boolean()), ([{ pattern, text }, ignoreCase]) => {
    fc.pre(!pattern.includes("**"));
    const expected = !!slowText(pattern, text, { ignoreCase });
    const matches = compile(pattern, { ignoreCase });
    expect(new Set(Array.from({ length: 200 }, () => matches(text)))).toEqual(new Set([expected]));
    expect(Strings.parse(pattern, { ignoreCase }).isSatisfiedBy(text)).toBe(expected);
  });
});

test("what sends a backtracking matcher away for ever is answered", () => {
  const pattern = `${"*a".repeat(50)}*b*`;
  const text = "a".repeat(1_000_000);
  expect([compile(pattern)(text), compile(pattern, { ignoreCase: true })(`${text}B`)]).toEqual([false, true]);
});

test("only strings match, and extra arguments are ignored", () => {
  expect(["a", null, undefined, 1, ["a"], new String("a"), "b"].filter(compile("*"))).toEqual(["a", "b"]);
});

test("the escape makes any character literal", () => {
  expect(["*~a", "x~a"].map(compile("~*~~~a", { escape: "~" }))).toEqual([true, false]);
  expect(compile("~**", { escape: "~" })("*x")).toBe(true);
});

test.each([
  ["", "empty-pattern", 0],
  ["a**b", "double-star", 2],
  ["a~", "dangling-escape", 1],
])("%j is refused as %s at %i", (source, code, offset) => {
  expect(faultOf(() => compile(source, { escape: "~" }))).toMatchObject({ code, source, offset });
});

test("a pattern may have 65,536 units", () => {
  const text = "a".repeat(65_534);
  const matches = compile(`*${text}*`, { ignoreCase: true });
  expect(Array(200).fill(text).every(matches)).toBe(true);
  expect(faultOf(() => compile(`${text}aaa`)).code).toBe("too-long");
});

test("any text parses, or is refused with a position", () => {
  expectOnlyParseErrors(textOf([..."**~", ...TRICKY]), (text) => compile(text, { escape: "~" }));
});

test("wrong arguments are refused", () => {
  expect(() => compile(/a/)).toThrow(TypeError);
  for (const options of [
    { delimiter: "." },
    { nocase: true },
    { ignoreCase: "yes" },
    { escape: "" },
    true,
    null,
  ]) {
    expect(() => compile("a", options)).toThrow(TypeError);
  }
  expect(() => compile("a", { escape: "*" })).toThrow(RangeError);
});

test("a glob gets no fix that means something else", () => {
  const fault = faultOf(() => compile("src/**/*.ts"));
  expect([fault.fix, fault.message]).toEqual([undefined, expect.stringContaining("compileGlob")]);
});
