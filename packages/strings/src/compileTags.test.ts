import { expect, test } from "vitest";
import { expectOnlyParseErrors, faultOf, textOf } from "../../../tools/testing/index.js";
import { compileTags } from "./index.js";

test.each([
  ["not @slow", ["@fast"], true],
  ["@smoke and not @slow*", ["@smoke", "@slower"], false],
  ["@a or not @wip AND (@b | @c)", ["@b"], true],
  ["not(android)and order", ["order"], true],
  ["not not a", ["a"], true],
  ["not ! not a", ["a"], false],
  ["not !a", ["a"], true],
  ["nothing or order", ["nothing"], true],
  ["a\\ and\\ b", ["a and b"], true],
  ["\\and or \\~x", ["and"], true],
  [" ", [], true],
])("%j on %j is %s", (expression, tags, expected) => {
  expect(compileTags(expression, { escape: "\\" })(tags)).toBe(expected);
});

test("only a list of strings satisfies anything", () => {
  const lists = [new Set(["b"]), ["b"].values(), "b", null, [1]];
  expect(lists.map(compileTags("not a and not c"))).toEqual([true, true, false, false, false]);
});

test.each([
  ["~@slow", 0, '"not"'],
  ["@ui,@api", 3, '"or"'],
  ["!@slow @flaky", 6, '"and"'],
  ["@a and", 6, "missing"],
  ["not a and b**", 12, "**"],
])("%j is refused at %i, with %s", (source, offset, advice) => {
  expect(faultOf(() => compileTags(source))).toMatchObject({
    source,
    offset,
    message: expect.stringContaining(advice),
  });
});

test("any text parses, or is refused with a position", () => {
  expectOnlyParseErrors(textOf(["not", "and", "or", ..."a  ()!,~\\🦊"]), (text) =>
    compileTags(text, { escape: "\\" }),
  );
});

test.each(["@a and or @b", "not (@a or", "@a and not"])(
  "the error for %j quotes what was written",
  (expression) => {
    expect(() => compileTags(expression)).toThrow(`(near "${expression}")`);
  },
);
