import { expect, test } from "vitest";
import { textStrategyOf } from "./textStrategyOf.js";

test.each([
  ["abc", true, { kind: "exact", head: "abc", tail: "abc", key: "", length: 3 }],
  ["*abc*", true, { kind: "infix", head: "", tail: "", key: "abc", length: 3 }],
  ["*abc*", false, { kind: "general", key: "abc" }],
  ["*", true, { kind: "general", length: 0 }],
  ["*a*b*", true, { kind: "general", key: "a" }],
  ["a*b*cd*e", true, { kind: "general", head: "a", tail: "e", key: "cd", length: 5 }],
])("%s is classified", (pattern, isWhole, strategy) => {
  expect(textStrategyOf(pattern.split("*"), isWhole)).toMatchObject(strategy);
});
