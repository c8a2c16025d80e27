import fc from "fast-check";
import { expect, test } from "vitest";
import { allTexts, expectAgreement, forAll, nearMatch, slowText } from "../../../tools/testing/index.js";
import { compileCapture } from "./index.js";

test.each([
  ["IMG_*.*", "IMG_07.raw.gz", ["07", "raw.gz"]],
  ["*a*", "aa", ["", "a"]],
  ["a", "a", []],
  ["a*", "b", undefined],
  ["*", null, undefined],
])("%j on %j gives %j", (pattern, text, expected) => {
  expect(compileCapture(pattern)(text)).toEqual(expected);
});

test("every short pattern captures what the slow matcher does", () => {
  const patterns = allTexts("ab*", 5).filter((pattern) => pattern && !pattern.includes("**"));
  expectAgreement(patterns, allTexts("ab", 6), (pattern) => compileCapture(pattern), slowText);
});

test("captures put back into the pattern give the candidate, up to case", () => {
  const fold = (text) => text.toLowerCase().toUpperCase();
  forAll(fc.tuple(nearMatch("*"), fc.boolean()), ([{ pattern, text }, ignoreCase]) => {
    fc.pre(!pattern.includes("**"));
    const captures = compileCapture(pattern, { ignoreCase })(text);
    expect(captures).toEqual(slowText(pattern, text, { ignoreCase }));
    const filled = captures && pattern.replaceAll("*", () => captures.shift());
    if (captures) expect(ignoreCase ? fold(filled) : filled).toBe(ignoreCase ? fold(text) : text);
  });
});
