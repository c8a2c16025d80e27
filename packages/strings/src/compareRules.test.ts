import { expect, test } from "vitest";
import { allTexts, expectExactAnalysis, realList, textOf } from "../../../tools/testing/index.js";
import * as strings from "./index.js";

const { compareRules } = strings;

test.each([
  [{}, "abx**", "abxy"],
  [{ ignoreCase: true }, "sSſß**", "sßẞx"],
  [{}, ["\ud83e", "\udd8a", "🦊", "*", "*"], ["\ud83e", "\udd8a", "x"]],
])("it agrees with trying every short text (%#)", (options, symbols, letters) => {
  expectExactAnalysis(strings, options, textOf(symbols, 4), allTexts(letters, 5));
});

test("each rule gets a short example", () => {
  expect(compareRules(["s3:Get*", "s3:*Object"], ["s3:Get*", "s3:Put*"])).toEqual({
    relation: "overlap",
    both: [
      { rule: "s3:Get*", example: "s3:Get" },
      { rule: "s3:*Object", example: "s3:GetObject" },
    ],
    onlyFirst: [{ rule: "s3:*Object", example: "s3:Object" }],
    onlySecond: [{ rule: "s3:Put*", example: "s3:Put" }],
  });
});

test.each([
  ["s3:* & !*:Delete*", ["s3:*", "!*:Delete*"], "equal"],
  [[], [], "equal"],
  ["ab", "a*", "subset"],
  ["*", "a*", "superset"],
  ["a*", "b*", "disjoint"],
  [[..."abcdefghijklmnopqrst"].map((letter) => `*${letter}*`).join(" & "), "*", "subset"],
])("%j to %j is %s", (first, second, relation) => {
  expect(compareRules(first, second).relation).toBe(relation);
});

test("in a real list, just the rule that changed is found, within few steps for each rule", () => {
  const rules = realList("iam-rules").filter((rule) => !rule.startsWith("*"));
  const { onlyFirst, onlySecond } = compareRules(rules, [...rules, "new:Get*"], { maxSteps: 1000 });
  expect([onlyFirst, onlySecond]).toEqual([[], [{ rule: "new:Get*", example: "new:Get" }]]);
});

test("options are checked", () => {
  expect(() => compareRules("a", "a", { maxSteps: -1 })).toThrow(RangeError);
  expect(() => compareRules("a", "a", { nocase: true })).toThrow(TypeError);
  expect(compareRules("a", "A", Object.create({ ignoreCase: true })).relation).toBe("equal");
});

test("the list of valid options is complete", () => {
  expect(() => compareRules("a", "a", { maxStep: 5 })).toThrow(/ordered,maxSteps/);
});

test.each([false, true])("one exclusion that settles every pair is found once (ordered: %s)", (ordered) => {
  const list = (make) => Array.from({ length: 3000 }, (_, i) => make(i));
  const [packages, docs] = [list((i) => `pkg${i}/*`), list((i) => `*/doc${i}.md`)];
  // Trying each pair would take far more steps than this for one rule.
  const options = { ordered, maxSteps: 100_000 };
  expect(compareRules([...packages, "!*.md"], docs, options).relation).toBe("disjoint");
  expect(compareRules(packages, [...docs, "!*.md"], options).relation).toBe("superset");
});

test("a long expression equals itself in another order", () => {
  const list = (length, make) => Array.from({ length }, (_, i) => make(i));
  const [some, none] = [list(1000, (i) => `pkg${i}/*.ts`), list(30, (i) => `*/d${i}/*`)];
  const text = () => `(${some.reverse().join(" | ")}) & !(${none.reverse().join(" | ")})`;
  expect(compareRules(text(), text(), { maxSteps: 1_000_000 }).relation).toBe("equal");
});
