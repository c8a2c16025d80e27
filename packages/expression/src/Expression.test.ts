import { expect, test } from "vitest";
import { expectOnlyParseErrors, faultOf, textOf } from "../../../tools/testing/index.js";
import { Expression, ParseError } from "./index.js";

const tree = {
  create: (text) => `<${text}>`,
  and: (left, right) => `(${left} and ${right})`,
  or: (left, right) => `(${left} or ${right})`,
  not: (value) => `not ${value}`,
};

test.each([
  ["a", "<a>"],
  ["a | b & !c", "(<a> or (<b> and not <c>))"],
  ["a && b || c", "((<a> and <b>) or <c>)"],
  ["a|b|c", "((<a> or <b>) or <c>)"],
  ["!(a | b)\n& c", "(not (<a> or <b>) and <c>)"],
  ["f((a | b) & !c) & !d | e (x y)", "((<f((a | b) & !c)> and not <d>) or <e (x y)>)"],
  ["a\\ | b", "(<a\\> or <b>)"],
])("%j reads as %s", (source, expected) => {
  expect(Expression.parse(source, tree)).toBe(expected);
});

test("a term keeps its escapes, and an escaped last space", () => {
  expect(Expression.parse("~!a~|b~  | c", tree, { escape: "~" })).toBe("(<~!a~|b~ > or <c>)");
  expect(Expression.parse("a🦊&b", tree, { escape: "🦊" })).toBe("<a🦊&b>");
});

test("create is told where its term stands", () => {
  expect(Expression.parse(" ab & (c)", { ...tree, create: (_, offset) => offset })).toBe("(1 and 7)");
});

test.each([
  ["", "missing-term", 0],
  ["a &", "missing-term", 3],
  ["a ||| b", "missing-term", 4],
  ["!!a", "missing-term", 1],
  ["()", "missing-term", 1],
  ["(a) b", "missing-operator", 4],
  ["a !b", "missing-operator", 2],
  ["a & (b", "unclosed-parenthesis", 4],
  ["f(a", "unclosed-parenthesis", 1],
  ["a)", "unopened-parenthesis", 1],
  ["a~", "dangling-escape", 1],
])("%j is refused as %s at %i", (source, code, offset) => {
  expect(faultOf(() => Expression.parse(source, tree, { escape: "~" }))).toMatchObject({
    code,
    source,
    offset,
  });
});

test("a fault in a term becomes a fault in the source", () => {
  const create = (text) => {
    if (text === "bad") throw new ParseError("No", "no", text, 1);
  };
  const fault = faultOf(() => Expression.parse("ok | bad", { ...tree, create }));
  expect(fault).toMatchObject({ code: "no", source: "ok | bad", offset: 6 });
});

test("any text parses, or is refused with a position", () => {
  expectOnlyParseErrors(textOf("ab &|!()~🦊", 12), (text) => Expression.parse(text, tree, { escape: "~" }));
});

test("the limits hold, and messages stay short", () => {
  const nested = (depth) => `${"(".repeat(depth)}a${")".repeat(depth)}`;
  expect(Expression.parse(nested(256), tree)).toBe("<a>");
  expect(faultOf(() => Expression.parse(nested(257), tree)).code).toBe("too-deep");
  const fault = faultOf(() => Expression.parse("a".repeat(4_194_305), tree));
  expect(fault.code).toBe("too-long");
  expect(fault.message.length).toBeLessThan(200);
  const count = { ...tree, create: () => 1, or: (left, right) => left + right };
  expect(Expression.parse(`${"a|".repeat(99_999)}a`, count)).toBe(100_000);
});

test.each([
  [() => Expression.parse(1, tree), /expression must be a string/],
  [() => Expression.parse("a", { ...tree, not: 1 }), /builder.not/],
  [() => Expression.parse("a", tree, { nocase: true }), /nocase/],
  [() => Expression.parse("a", tree, { escape: "ab" }), /one character/],
])("a wrong argument is a TypeError that names it (%#)", (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});
