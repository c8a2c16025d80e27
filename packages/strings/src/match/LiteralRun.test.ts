import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll, TRICKY, textOf } from "../../../../tools/testing/index.js";
import { LiteralRun } from "./LiteralRun.js";

/** A run that has searched enough to build its scanner. */
function seasoned(literal) {
  const run = new LiteralRun(literal, true);
  run.leftmost("\0".repeat(2000), 0, 2000);
  return run;
}

test("the scanner finds what a search by hand finds, in any range", () => {
  const input = fc.tuple(textOf(TRICKY, 2), textOf(TRICKY, 4), textOf(TRICKY, 4), fc.nat(3), fc.nat(3));
  forAll(input, ([literal, before, after, from, cut]) => {
    const text = `${before}${literal.toUpperCase()}${after}`;
    const to = Math.max(text.length - cut, 0);
    const range = [text, Math.min(from, to), to];
    expect(seasoned(literal).leftmost(...range)).toBe(new LiteralRun(literal, true).leftmost(...range));
  });
});

test("the scanner takes RegExp syntax literally", () => {
  const marks = [..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"];
  expect(marks.map((mark) => seasoned(`a${mark}`).leftmost(`aaA${mark}`, 0, 4))).toEqual(marks.map(() => 4));
});

test("a literal too long for a RegExp is still found", () => {
  expect(seasoned("k".repeat(65_000)).leftmost(`x${"K".repeat(65_000)}`, 0, 65_001)).toBe(65_001);
});
