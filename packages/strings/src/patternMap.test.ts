import { expect, test, vi } from "vitest";
import { expectMapLikeLoop, realList, slowText, textOf } from "../../../tools/testing/index.js";
import { compile, patternMap } from "./index.js";

test.each([
  ["ab**", "ab", {}],
  ["aAßsSσΣ***", "aAßẞsSſσςΣ", { ignoreCase: true }],
  [["🦊", "\ud83e", "\udd8a", "*"], ["🦊", "\ud83e", "\udd8a"], {}],
  [["𐐀", "\ud801", "\udc00", "*"], ["𐐀", "𐐨", "\ud801", "\udc00"], { ignoreCase: true }],
])("it answers like a loop after any updates (%#)", (patterns, texts, options) => {
  const matches = (pattern, text) => slowText(pattern, text, options);
  expectMapLikeLoop(() => patternMap([], options), textOf(patterns, 5), textOf(texts, 5), matches);
});

test("all IAM rules, ignoring case, give the hits of a loop", () => {
  const rules = [...new Set(realList("iam-rules"))];
  const map = patternMap(
    rules.map((rule) => [rule, 0]),
    { ignoreCase: true },
  );
  const loop = rules.map((rule) => compile(rule, { ignoreCase: true }));
  for (const action of realList("iam-actions").filter((_, i) => i % 40 === 0)) {
    expect(map.all(action).map((hit) => hit.pattern)).toEqual(rules.filter((_, i) => loop[i](action)));
  }
});

test("many hits come in insertion order", () => {
  const patterns = Array.from({ length: 50 }, (_, i) => `${"a".repeat(50 - i)}*`);
  const hits = patternMap(patterns.map((pattern) => [pattern, 0])).all("a".repeat(50));
  expect(hits.map((hit) => hit.pattern)).toEqual(patterns);
});

test("it behaves as a Map of patterns", () => {
  const map = patternMap(new Map([["a*", 1]]))
    .set("__proto__", 2)
    .set("a*", 3);
  expect([map.size, [...map.keys()], [...map.values()]]).toEqual([2, ["a*", "__proto__"], [3, 2]]);
  expect([map.hasPattern("a*"), map.hasPattern("ab"), map.getByPattern("a*")]).toEqual([true, false, 3]);
  const visit = vi.fn();
  map.forEach(visit);
  expect(visit.mock.calls).toEqual([
    [3, "a*", map],
    [2, "__proto__", map],
  ]);
  expect([map.test(null), map.first(1), map.all(undefined)]).toEqual([false, undefined, []]);
  map.clear();
  expect([map.size, map.test("a")]).toEqual([0, false]);
});

test("changing a hit does not change the map", () => {
  const map = patternMap([["*", 1]]);
  map.first("a").value = 2;
  expect(map.all("a")).toEqual([{ pattern: "*", value: 1 }]);
});

test("entries that would lose a rule are refused", () => {
  expect(() =>
    patternMap([
      ["a", 1],
      ["a", 2],
    ]),
  ).toThrow(RangeError);
  expect(
    patternMap([
      ["a", 1],
      ["a", 1],
    ]).size,
  ).toBe(1);
  expect(() => patternMap(["a*"])).toThrow(TypeError);
});

test.each([
  [["*", "s3:*", "s3:Get*"], "s3:GetObject", "s3:Get*"],
  [["*a*", "a*", "a"], "a", "a"],
  [["a*", "*b"], "ab", "a*"],
  [["a*"], "b", undefined],
])("the best of %j for %j is %j", (patterns, candidate, best) => {
  expect(patternMap(patterns.map((pattern) => [pattern, 0])).best(candidate)?.pattern).toBe(best);
});
