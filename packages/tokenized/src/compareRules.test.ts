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
])("it and lintRules agree with trying every short text (%#)", (options, symbols, letters) => {
  expectExactAnalysis(tokenized, options, textOf(symbols, 5), allTexts(letters, letters.length > 3 ? 5 : 6));
});

test("rules that differ behind a wildcard for one token are not tried against each other", () => {
  const rules = Array.from({ length: 2000 }, (_, i) => `${i % 2 ? "!" : ""}site/+/d${i}/#`);
  expect(lintRules(rules, { ...mqtt, maxSteps: 500 })).toHaveLength(1000);
});
