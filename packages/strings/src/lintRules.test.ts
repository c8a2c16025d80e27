import { expect, test } from "vitest";
import { allTexts, expectExactLint, slowText } from "../../../tools/testing/index.js";
import { lintRules } from "./index.js";

test("each dead rule is named once, with its cause", () => {
  expect(lintRules(["s3:*", "s3:GetObject", "s3:*", "iam:DeleteRole", "!*:Delete*", "!kms:Decrypt"])).toEqual(
    [
      { kind: "shadowed", index: 1, rule: "s3:GetObject", by: 0 },
      { kind: "shadowed", index: 2, rule: "s3:*", by: 0 },
      { kind: "excluded", index: 3, rule: "iam:DeleteRole", by: 4 },
      { kind: "idle", index: 5, rule: "!kms:Decrypt" },
    ],
  );
});

test.each([
  [(i) => `a${i}:*`, (i) => `!b${i}:*`],
  [(i) => `*.a${i}`, (i) => `!*.b${i}`],
  [(i) => `a${i}`, (i) => `!*<${i}>*`],
])("an exclusion is not tried against rules that it cannot meet (%#)", (ruleOf, exclusionOf) => {
  const rules = Array.from({ length: 2000 }, (_, i) => [ruleOf(i), exclusionOf(i)]).flat();
  expect(lintRules(rules, { maxSteps: 2000 }).filter(({ kind }) => kind === "idle")).toHaveLength(2000);
});

test.each([
  [{}, "ab*", "abx"],
  [{ ignoreCase: true }, "sSſ*", "sx"],
])("it agrees with trying every short text (%#)", (options, symbols, letters) => {
  const patterns = allTexts(symbols, 3).filter((pattern) => pattern && !pattern.includes("**"));
  const matches = (pattern, text) => !!slowText(pattern, text, options);
  expectExactLint((rules) => lintRules(rules, options), patterns, allTexts(letters, 5), matches);
});

test.each([
  ["(a* | ab) & !c", "compareRules"],
  ["a\nb", "split it into lines"],
  ["a, b", "splitList"],
])("the string %j gets only the advice that applies", (text, advice) => {
  const others = ["compareRules", "split it into lines", "splitList"].filter((each) => each !== advice);
  expect(() => lintRules(text)).toThrow(advice);
  for (const other of others) expect(() => lintRules(text)).not.toThrow(other);
});
