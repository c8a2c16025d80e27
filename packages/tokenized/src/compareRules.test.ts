import { expect, test } from "vitest";
import { allTexts, expectExactAnalysis, textOf } from "../../../tools/testing/index.js";
import * as tokenized from "./index.js";

const { amqp, globstar, lintRules, mqtt, nats } = tokenized;

test.each([
  [{ delimiter: "." }, ["a", "b", "*", ".", ".."], "abx."],
  [{ delimiter: "::" }, ["a", ":", "*", "::", "::::"], "ax:"],
  [{ delimiter: "ab", ignoreCase: true }, ["a", "b", "A", "*", "ab"], "abA"],
  [{ delimiter: "x", ignoreCase: true }, ["X", "a", "*", "x"], "xXa"],
  [mqtt, ["a", "$", "+", "#", "/", "/"], "a$x/"],
  [amqp, ["a", "*", "#", ".", "."], "ax."],
  [nats, ["a", "b", "*", ">", ".", "."], "abx."],
  [globstar, ["a", ".", "*", "**", "?", "/", "/"], "a.x/"],
])("it agrees with trying every short text (%#)", (options, symbols, letters) => {
  expectExactAnalysis(tokenized, options, textOf(symbols, 5), allTexts(letters, letters.length > 3 ? 5 : 6));
});

test("rules that differ behind a wildcard for one token are not tried against each other", () => {
  const rules = Array.from({ length: 2000 }, (_, i) => `${i % 2 ? "!" : ""}site/+/d${i}/#`);
  expect(lintRules(rules, { ...mqtt, maxSteps: 500 })).toHaveLength(1000);
});

test.each([
  [["?"], ["[!q]"], "q"],
  [["[a-e]"], ["[a-b]", "[d-e]"], "c"],
  [["[ a]"], ["a?"], "a"],
  [["[!\0-\xff]"], ["[!\0-\u{1f989}]", "[\0-\u{1f988}]"], "\u{1f989}"],
])("what %j lets in and %j does not is %j", (first, second, example) => {
  expect(tokenized.compareRules(first, second, globstar).onlyFirst).toEqual([{ rule: first[0], example }]);
});

test.each([
  [["a*"], ["A*"], globstar, "equal"],
  [["[k]"], ["\u212a"], globstar, "equal"],
  [["[!k]"], ["K"], globstar, "disjoint"],
])("ignoring case, %j to %j is as the case variants make it", (first, second, options, relation) => {
  expect(tokenized.compareRules(first, second, { ...options, ignoreCase: true }).relation).toBe(relation);
});

test("a witness may need another case of a letter than the one that is written", () => {
  // The shortest text that starts with x and ends in y would be the delimiter.
  const { both } = tokenized.compareRules("x*", "*y", { delimiter: "xy", ignoreCase: true });
  expect(["Xy", "xY", "XY"]).toContain(both[0].example);
});
