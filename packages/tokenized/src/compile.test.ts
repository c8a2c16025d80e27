import fc from "fast-check";
import { expect, test } from "vitest";
import {
  allTexts,
  expectAgreement,
  expectOnlyParseErrors,
  faultOf,
  forAll,
  nearMatch,
  slowTokens,
  textOf,
} from "../../../tools/testing/index.js";
import { compile, compileExpression, TokenizedStrings } from "./index.js";

const DOT = { delimiter: "." };

test.each([
  ["a.b", "a.b.c", false],
  ["a.b", ".a..b.", true],
  ["*", "a.b", false],
  ["*", "", false],
  ["com..*Dao", "com.UserDao", true],
  ["com..*Dao", "com.a.b.UserDao", true],
  ["com..*", "com", false],
  ["a*b", "a\nb", true],
  ["*", null, false],
])("%j on %j is %s", (pattern, text, expected) => {
  expect(compile(pattern, DOT)(text)).toBe(expected);
});

test.each([
  [".", "ab*.", "ab."],
  ["::", ["a", "*", "::"], ["a", ":", "::"]],
  ["aba", ["b", "*", "aba"], ["a", "b", "aba"]],
  ["🦊", "a*🦊", ["a", "🦊", "\ud83e"]],
])("every short pattern agrees with the slow matcher, cut at %j", (delimiter, patterns, texts) => {
  const options = { delimiter };
  const valid = allTexts(patterns, 6).filter((pattern) => !faultOf(() => compile(pattern, options)));
  const expected = (pattern, text) => !!slowTokens(pattern, text, options);
  expectAgreement(
    valid,
    allTexts(texts, delimiter === "." ? 5 : 6),
    (each) => compile(each, options),
    expected,
  );
});

test("function, class and slow matcher agree on Unicode, also once a pattern is hot", () => {
  const gaps = fc.constantFrom(["k", "k"], ["k", "kk"], ["kk", "k"], ["kk", "kakk"], ["k", "K"]);
  forAll(fc.tuple(nearMatch("*"), gaps, nearMatch("*"), fc.boolean()), ([left, gap, right, ignoreCase]) => {
    const [pattern, text] = [left.pattern + gap[0] + right.pattern, left.text + gap[1] + right.text];
    const options = { delimiter: "k", ignoreCase };
    fc.pre(!faultOf(() => compile(pattern, options)));
    const expected = !!slowTokens(pattern, text, options);
    const matches = compile(pattern, options);
    expect(new Set(Array.from({ length: 200 }, () => matches(text)))).toEqual(new Set([expected]));
    expect(TokenizedStrings.parse(pattern, "k", { ignoreCase }).isSatisfiedBy(text)).toBe(expected);
  });
});

test("a search stops at the end of its token", () => {
  expect(compile("a..*x*y*..a", DOT)(`${"a.".repeat(500_000)}x.y.a`)).toBe(false);
});

test.each([
  ["", ".", "empty-pattern", 0, "is empty"],
  ["app...Service", ".", "triple-delimiter", 3, "a doubled delimiter skips segments"],
  ["com..", ".", "trailing-delimiter", 3, '"com..*"; "com" itself needs its own pattern'],
  ["com.**.Dao", ".", "double-star", 5, '"com..Dao"'],
  ["/api/*", "/", "leading-delimiter", 0, '"api/*"'],
  ["https://good.test/*", "/", "url-pattern", 5, "use compileUrls"],
  ["a~.b", ".", "delimiter-in-token", 1, "delimiter"],
])("%j cut at %j is refused as %s at %i", (source, delimiter, code, offset, advice) => {
  const fault = faultOf(() => compile(source, { delimiter, escape: "~" }));
  expect(fault).toMatchObject({ code, source, offset });
  expect(fault.message).toContain(advice);
});

const fixesIn = (pattern, delimiter) => [faultOf(() => compile(pattern, { delimiter })).fix ?? []].flat();

test.each([
  ["/api/v1/organizations/*/projects/*/members/*", "/", ["api/v1/organizations/*/projects/*/members/*"]],
  [`/${"long/".repeat(20)}*`, "/", [`${"long/".repeat(20)}*`]],
  ["/api/a\\b/*", "/", ["api/a\\b/*"]],
  ["**.shop.test", ".", ["*..shop.test"]],
  ["shop.**", ".", ["shop..*"]],
  ["/!a", "/", []],
  ["/", "/", []],
  ["arn:aws:s3:::bucket", ":", []],
  [".shop.test", ".", []],
  ["**/*.js", "/", []],
  ["a.**.b.**.c", ".", ["a..b..c"]],
  ["a.**.b.", ".", []],
  ["com.", ".", []],
])("for %j cut at %j, the fixes are %j", (pattern, delimiter, fixes) => {
  expect(fixesIn(pattern, delimiter)).toEqual(fixes);
});

test.each([".", "/"])("every fix parses, cut at %j", (delimiter) => {
  const bad = allTexts(["a", "*", "**", delimiter], 5).filter((pattern) =>
    faultOf(() => compile(pattern, { delimiter })),
  );
  const fixes = bad.flatMap((pattern) => fixesIn(pattern, delimiter));
  expect(fixes.length).toBeGreaterThan(10);
  expect(fixes.filter((fix) => faultOf(() => compile(fix, { delimiter })))).toEqual([]);
});

test("a message spells out a fix only if it can be copied as it is, and gives only advice that applies", () => {
  const messageOf = (pattern, delimiter) => faultOf(() => compile(pattern, { delimiter })).message;
  expect(messageOf("**.shop.test", ".")).toContain(
    'write "*..shop.test"; "shop.test" itself needs its own pattern',
  );
  expect(messageOf("/api/a\\b/*", "/")).toMatch(
    /^The pattern starts with the delimiter; remove it; for globs/,
  );
  expect(messageOf(`/${"long/".repeat(20)}*`, "/")).not.toContain("doubled");
});

test.each([
  ["x & !/a/*", "x & !a/*"],
  ["/x & !/a/*", undefined],
])("the fix for the expression %j is %j", (expression, fix) => {
  expect(faultOf(() => compileExpression(expression, { delimiter: "/" })).fix).toBe(fix);
});

test.each(["src/**", "/api/*", "src/"])("the message for the glob %j names its dialect", (pattern) => {
  expect(() => compile(pattern, { delimiter: "/" })).toThrow("globstar");
});

test.each([".", "::"])("any text parses, or is refused with a position, cut at %j", (delimiter) => {
  expectOnlyParseErrors(textOf("aa*.::~"), (text) => compile(text, { delimiter, escape: "~" }));
});

test("the delimiter is required, and must not clash", () => {
  for (const options of [undefined, {}, { delimiter: "" }])
    expect(() => compile("a", options)).toThrow(TypeError);
  expect(() => compile("a", { delimiter: "*" })).toThrow(RangeError);
  expect(() => compile("a", { delimiter: "\\", escape: "\\" })).toThrow(RangeError);
});

test("whoever brings a glob is led to compileGlob", () => {
  const fault = faultOf(() => compile("src/**/*.{js,ts}", { delimiter: "/" }));
  expect([fault.fix, fault.message]).toEqual([undefined, expect.stringContaining("compileGlob")]);
  expect(() => compile("src/*.ts")).toThrow(/compileGlob/);
  expect(() => compile(["src/*.ts"], { delimiter: "/" })).toThrow(/compileGlob/);
});

test("a leading delimiter is offered the pattern for any depth, but not as the one fix", () => {
  const { message, fix } = faultOf(() => compile(".corp.test", { delimiter: "." }));
  expect([message.includes('"*..corp.test"'), fix]).toEqual([true, undefined]);
});
