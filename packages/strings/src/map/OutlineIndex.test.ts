import { expect, test } from "vitest";
import { OutlineIndex } from "./OutlineIndex.js";

test.each([
  ["start", (i) => [`<${i}>`, ""], "<77>x"],
  ["middle", (i) => ["", `<${i}>`, ""], "x<77>x"],
  ["end", (i) => ["", `<${i}>`], "x<77>"],
  ["third run", (i) => ["arn:", ":role/", `<${i}>`, ""], "arn:x:role/x<77>x"],
])("of 10,000 outlines that differ at the %s, only one is offered", (_, outlineOf, text) => {
  const index = new OutlineIndex();
  for (let i = 0; i < 10_000; i++) index.add(outlineOf(i), i);
  expect(index.find(text)).toEqual([77]);
  index.remove(outlineOf(77), 77);
  expect(index.find(text)).toEqual([]);
});
