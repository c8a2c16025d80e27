import fc from "fast-check";
import { expect, test } from "vitest";
import { allTexts, expectExactLists, slowList, slowText } from "../../../tools/testing/index.js";
import * as strings from "./index.js";

const { diffRules } = strings;

test.each([false, true])(
  "decisions and analysis agree with trying every short text (ordered: %s)",
  (ordered) => {
    const patterns = allTexts("ab*", 3).filter((pattern) => pattern && !pattern.includes("**"));
    const line = fc.constantFrom(...patterns.flatMap((pattern) => [pattern, pattern, `!${pattern}`]));
    const read = slowList(slowText, ordered);
    expectExactLists(strings, {
      options: { ordered },
      isOrdered: ordered,
      line,
      read,
      texts: allTexts("abx", 5),
    });
  },
);

test("each removed exclusion is a change of its own", () => {
  const changes = diffRules(["s3:*", "!s3:A", "!s3:B"], ["s3:*"]);
  expect(changes).toEqual(
    ["s3:A", "s3:B"].map((example, i) => ({
      example,
      before: { index: i + 1, rule: `!${example}`, passes: false },
      after: { index: 0, rule: "s3:*", passes: true },
    })),
  );
});

test("a rule that only moved changes an ordered list, and no other", () => {
  const [before, after] = [
    ["a*", "!ab"],
    ["!ab", "a*"],
  ];
  expect(diffRules(before, after)).toEqual([]);
  expect(diffRules(before, after, { ordered: true }).map((change) => change.example)).toEqual(["ab"]);
});

test("rules that did not change are not analysed", () => {
  const rules = Array.from({ length: 2000 }, (_, i) => `${i % 2 ? "!" : ""}*<${i}>*`);
  expect(diffRules(rules, [...rules, "new"], { ordered: true, maxSteps: 100 })).toHaveLength(1);
});

test("long lists agree with trying every short text, also once a shortlist is made", () => {
  const patterns = allTexts("ab*", 4).filter((pattern) => pattern.length > 1 && !pattern.includes("**"));
  const line = fc.constantFrom(...patterns.flatMap((pattern) => [pattern, `!${pattern}`]));
  const read = slowList(slowText, true);
  const subject = { options: { ordered: true }, isOrdered: true, line, read, texts: allTexts("abx", 6) };
  expectExactLists(strings, { ...subject, length: 90, runs: 2 });
});
