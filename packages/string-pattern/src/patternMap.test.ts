import { expect, test } from "vitest";
import { expectMapLikeLoop, slowText, textOf } from "../../../tools/testing/index.js";
import { patternMap } from "./index.js";

test.each([{}, { ignoreCase: true }, { multiCharWildcardMatchesEmptyString: false }])(
  "it answers like a loop after any updates, given %j",
  (more) => {
    const options = { singleCharWildcard: "?", digitWildcard: "#", ...more };
    const matches = (pattern, text) => slowText(pattern, text, options);
    expectMapLikeLoop(() => patternMap([], options), textOf("aß1*?#", 4), textOf("aAßẞ1🦊", 4), matches);
  },
);

test("one character beats a star, and a digit beats any character", () => {
  const map = patternMap(
    ["a*", "a?*", "a?", "a#"].map((pattern) => [pattern, 0]),
    { digitWildcard: "#" },
  );
  const order = [];
  for (let hit = map.best("a1"); hit; hit = map.best("a1")) {
    order.push(hit.pattern);
    map.delete(hit.pattern);
  }
  expect(order).toEqual(["a#", "a?", "a?*", "a*"]);
});
