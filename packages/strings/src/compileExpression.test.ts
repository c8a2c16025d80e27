import fc from "fast-check";
import { expect, test } from "vitest";
import { expectOnlyParseErrors, faultOf, forAll, textOf } from "../../../tools/testing/index.js";
import { compileExpression, Strings } from "./index.js";

test("terms are patterns", () => {
  const names = ["net.http", "net.trace", "db", "ui"];
  expect(names.filter(compileExpression("net.* & !*.trace | db"))).toEqual(["net.http", "db"]);
  expect(compileExpression("f(*) | x")("f(1)")).toBe(true);
});

test.each(["log* & !*.tmp", "!*.tmp & log*"])("the order of terms does not matter in %j", (expression) => {
  expect(["log1", "log.tmp", "other"].map(compileExpression(expression))).toEqual([true, false, false]);
});

test("what is no string fails under a negation too", () => {
  expect([null, undefined, 1, "b"].filter(compileExpression("!a"))).toEqual(["b"]);
});

test.each([
  ["*.(jpg|png)", "operator-in-pattern", 6],
  ["s3:* & !s3:(Delete*|Put*)", "operator-in-pattern", 19],
  ["a | b**", "double-star", 6],
])("%j is refused as %s at %i", (source, code, offset) => {
  expect(faultOf(() => compileExpression(source))).toMatchObject({ code, source, offset });
  expect(faultOf(() => Strings.parseExpression(source))).toMatchObject({ code, source, offset });
});

test("a group inside a pattern is answered with the way to write it", () => {
  expect(() => compileExpression("*.(jpg|png)")).toThrow("write out whole patterns with | between them");
});

test("function and class agree, and the text of each node reads back", () => {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("a*", "*b", "*ab*", "ba", "*"),
      fc.tuple(tie("expression"), fc.constantFrom("&", " | "), tie("expression")).map((all) => all.join("")),
      tie("expression").map((inner) => `!(${inner})`),
      tie("expression").map((inner) => `(${inner})`),
    ),
  }));
  forAll(fc.tuple(expression, textOf("ab", 3)), ([source, text]) => {
    const parsed = Strings.parseExpression(source);
    expect(parsed.isSatisfiedBy(text)).toBe(compileExpression(source)(text));
    expect(compileExpression(`${parsed}`)(text)).toBe(parsed.isSatisfiedBy(text));
    const nodes = [parsed.explain(text)];
    for (const { description, satisfied, children } of nodes) {
      expect(compileExpression(description)(text)).toBe(satisfied);
      nodes.push(...children);
    }
  });
});

test("any text parses, or is refused with a position", () => {
  expectOnlyParseErrors(textOf("aa* &|!()~", 10), (text) => compileExpression(text, { escape: "~" }));
});
