import { expect, test } from "vitest";
import { countVerified } from "../../../../tools/testing/index.js";
import { TEXT } from "../pattern/Layout.js";
import { stringsLanguage } from "../syntax/stringsLanguage.js";
import { RuleIndex } from "./RuleIndex.js";

const indexOf = (count, patternOf, options) =>
  countVerified(
    RuleIndex,
    stringsLanguage(options),
    TEXT,
    Array.from({ length: count }, (_, i) => patternOf(i)),
  );

test.each([
  ["start", (i) => `<${i}>*`, "<77>x"],
  ["middle", (i) => `*<${i}>*`, "x<77>x"],
  ["end", (i) => `*<${i}>`, "x<77>"],
  ["third run", (i) => `arn:*:role/*<${i}>*`, "arn:x:role/x<77>x"],
])("of 10,000 rules that differ at the %s, one is verified", (_, patternOf, text) => {
  expect(indexOf(10_000, patternOf)(text)).toEqual({ hits: [patternOf(77)], verified: 1 });
  expect(indexOf(10_000, patternOf, { ignoreCase: true })(text.toUpperCase()).verified).toBe(1);
});

test("a literal at the end is tried at the end alone", () => {
  const text = Array.from({ length: 1000 }, (_, i) => `<${i}>.log`).join("");
  expect(indexOf(1000, (i) => `*<${i}>*.log`)(`${text}.`)).toEqual({ hits: [], verified: 0 });
});

test("a test stops at its first hit", () => {
  expect(indexOf(1000, (i) => `*${"a".repeat(i + 1)}*`)("a".repeat(2000), "some").verified).toBe(1);
});

test("where a long text reaches many gaps, each rule is tried once instead", () => {
  const text = Array.from({ length: 500 }, (_, i) => `<${i}>`).join("") + "x".repeat(100_000);
  expect(indexOf(500, (i) => `*<${i}>*y*`)(text)).toEqual({ hits: [], verified: 500 });
});

test("a deleted rule leaves no node behind", () => {
  const language = stringsLanguage();
  const index = new RuleIndex(language, TEXT);
  for (const pattern of ["ab", "abc*d*e", "abcd"]) index.add(pattern, 0, TEXT.steps(language.parse(pattern)));
  const { parent } = index.rules.get("ab").node;
  index.delete("abc*d*e");
  index.delete("abcd");
  expect([parent.label, parent.literals.size]).toEqual([[0x61, 0x62], 0]);
});
