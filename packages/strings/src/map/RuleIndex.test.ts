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
  const node = index.rules.get("ab").previous;
  index.delete("abc*d*e");
  index.delete("abcd");
  expect([node.label, node.children.size, node.others]).toEqual([[0x61, 0x62], 0, undefined]);
});

test("a tree that is too deep for the stack gives way to a loop", () => {
  const find = indexOf(5000, (i) => `${"a".repeat(i + 1)}b*`);
  expect(find(`${"a".repeat(5000)}b`).hits).toEqual([`${"a".repeat(5000)}b*`]);
});

test("hits are in the order of their rules, also where the tree meets them in reverse", () => {
  const patternOf = (i) => `*<${2999 - i}>*`;
  for (const count of [20, 3000]) {
    const text = Array.from({ length: count }, (_, i) => `<${i}>`).join("");
    const expected = Array.from({ length: count }, (_, i) => patternOf(3000 - count + i));
    expect(indexOf(3000, patternOf)(text).hits).toEqual(expected);
  }
});
