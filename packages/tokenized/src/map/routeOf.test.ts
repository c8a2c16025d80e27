import { expect, test } from "vitest";
import { amqp, patternMap } from "../index.js";

test.each([
  [{ delimiter: "x", ignoreCase: true }, "axb", "AxB", "aXb"],
  [{ delimiter: "::" }, "a\0b", "a\0b", "a::b"],
  [{ delimiter: "." }, "a*c", "abc", "a.c"],
  [{ delimiter: "." }, "*..b.c", "a.b.c", "a.ab.c"],
  [amqp, "*.#.*", ".", "a"],
  [amqp, "#.#.a.#", "b.a", "ba"],
])("a map takes a route on trust only if it is exact (%#)", (options, pattern, hit, miss) => {
  const map = patternMap([[pattern, 1]], options);
  expect([map.test(hit), map.test(miss)]).toEqual([true, false]);
});
