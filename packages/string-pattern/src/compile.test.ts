import fc from "fast-check";
import { expect, test } from "vitest";
import {
  allTexts,
  expectAgreement,
  expectOnlyParseErrors,
  forAll,
  nearMatch,
  slowText,
  textOf,
} from "../../../tools/testing/index.js";
import { compile, StringPattern } from "./index.js";

test.each([
  ["<?>", "<🦊>", true],
  ["<??>", "<🦊>", false],
  ["*aab*", "xaaabx", true],
  ["a?", "a", false],
  ["a?b", "a\nb", true],
  ["a***b", "ab", true],
  ["", "", true],
  ["", "a", false],
  ["#", "1", false],
  ["*", null, false],
])("%j on %j is %s", (pattern, text, expected) => {
  expect(compile(pattern)(text)).toBe(expected);
});

test.each([true, false])(
  "every short pattern agrees with the slow matcher; * may be empty: %s",
  (mayBeEmpty) => {
    const options = {
      singleCharWildcard: "?",
      digitWildcard: "#",
      multiCharWildcardMatchesEmptyString: mayBeEmpty,
    };
    const expected = (pattern, text) => !!slowText(pattern, text, options);
    expectAgreement(
      allTexts("a*?#", 5),
      allTexts("a1🦊", 4),
      (pattern) => compile(pattern, options),
      expected,
    );
  },
);

test("function, class and slow matcher agree on Unicode, also once a pattern is hot", () => {
  forAll(fc.tuple(nearMatch("*?#"), fc.boolean()), ([{ pattern, text }, ignoreCase]) => {
    const options = { singleCharWildcard: "?", digitWildcard: "#", ignoreCase };
    const expected = !!slowText(pattern, text, options);
    const matches = compile(pattern, options);
    expect(new Set(Array.from({ length: 200 }, () => matches(text)))).toEqual(new Set([expected]));
    expect(StringPattern.create(pattern, options).matches(text)).toBe(expected);
  });
});

test("wildcards can be replaced, and keep their case", () => {
  const like = { multiCharWildcard: "%", singleCharWildcard: "x", ignoreCase: true };
  expect(["*?1x--", "*?1y--", "ab1x"].map(compile("*?xX%", like))).toEqual([true, false, false]);
});

test("options that clash, or are unknown, are refused", () => {
  expect(() => compile("a", { digitWildcard: "?" })).toThrow(RangeError);
  expect(() => compile("a", { escape: "*" })).toThrow(RangeError);
  expect(() => compile("a", { delimiter: "." })).toThrow(TypeError);
});

test("any text parses, or is refused with a position", () => {
  expectOnlyParseErrors(textOf("a*?~"), (text) => compile(text, { escape: "~" }));
});

test("a clash names what clashes", () => {
  expect(() => compile("a", { digitWildcard: "?" })).toThrow('Two wildcards are both "?", but must differ');
  expect(() => compile("a", { escape: "?" })).toThrow(/^The escape and a wildcard/);
});
