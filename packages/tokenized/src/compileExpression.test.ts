import { expect, test } from "vitest";
import { faultOf, realList } from "../../../tools/testing/index.js";
import { compileExpression, TokenizedStrings } from "./index.js";

test("it selects the classes that a RegExp selects", () => {
  const names = realList("jdk-classes");
  const expected = names.filter((name) => /^java\.(?!lang\.).*Exception$/.test(name));
  const expression = "java..*Exception & !java.lang..*";
  expect(expected).toHaveLength(207);
  expect(names.filter(compileExpression(expression, { delimiter: "." }))).toEqual(expected);
  expect(TokenizedStrings.parseExpression(expression, ".").selectAll(names)).toEqual(expected);
});

test("a fault in a pattern points into the expression", () => {
  const source = "a | b...c";
  expect(faultOf(() => compileExpression(source, { delimiter: "." }))).toMatchObject({ source, offset: 5 });
});

test("an operator cannot be the delimiter", () => {
  expect(() => compileExpression("a|b", { delimiter: "|" })).toThrow(RangeError);
});
