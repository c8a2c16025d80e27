import { expect, test } from "vitest";
import { faultOf } from "../../../tools/testing/index.js";
import { compileExpression } from "./index.js";

test("terms use the wildcards of the options", () => {
  const matches = compileExpression("5## & !503 | 4?9", { digitWildcard: "#" });
  expect(["502", "503", "5xx", "429", null].filter(matches)).toEqual(["502", "429"]);
});

test("an operator cannot be a wildcard, or stand inside a pattern", () => {
  expect(() => compileExpression("a", { singleCharWildcard: "!" })).toThrow(RangeError);
  expect(faultOf(() => compileExpression("?.(a|b)")).code).toBe("operator-in-pattern");
});
