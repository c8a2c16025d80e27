import { expect, test } from "vitest";
import { expectMapLikeLoop, slowTokens, textOf } from "../../../tools/testing/index.js";
import { patternMap } from "./index.js";

test("an exact topic does not hide a wider one", () => {
  const map = patternMap(
    [
      ["shop.cart.add", 1],
      ["shop..*", 2],
    ],
    { delimiter: "." },
  );
  expect(map.all("shop.cart.add").map((hit) => hit.value)).toEqual([1, 2]);
});

test.each([
  ["aab*..", "aab.", { delimiter: "." }],
  [["a", "*", "::", "::::", ":"], ["a", ":", "::"], { delimiter: "::" }],
  ["aAX*xx", "aAxX", { delimiter: "x", ignoreCase: true }],
])("it answers like a loop after any updates (%#)", (patterns, texts, options) => {
  const matches = (pattern, text) => slowTokens(pattern, text, options);
  expectMapLikeLoop(() => patternMap([], options), textOf(patterns, 5), textOf(texts, 6), matches);
});

test.each([
  [["shop..*", "shop.cart.add"], "shop.cart.add"],
  [["shop..*", "shop.*.*"], "shop.*.*"],
  [["shop..*", "shop..*.*"], "shop..*.*"],
])("the best of %j is %j", (patterns, best) => {
  const map = patternMap(
    patterns.map((pattern) => [pattern, 0]),
    { delimiter: "." },
  );
  expect(map.best("shop.cart.add")?.pattern).toBe(best);
});

test("a long text of delimiters gets an answer", () => {
  expect(patternMap([["a", 1]], { delimiter: "." }).test(`${".".repeat(2e7)}a`)).toBe(true);
});

test("a run behind a doubled delimiter starts where a token does", () => {
  const map = patternMap(
    [
      ["*..shop.test", 1],
      ["a..b..c", 2],
    ],
    { delimiter: "." },
  );
  expect(["eu.shop.test", "eu.myshop.test", "a.x.b.c", "a.xb.c", "a.b.xc"].filter(map.test)).toEqual([
    "eu.shop.test",
    "a.x.b.c",
  ]);
});
