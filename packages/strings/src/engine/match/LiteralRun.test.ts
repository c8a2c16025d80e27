import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll, TRICKY, textOf } from "../../../../../tools/testing/index.js";
import { cutsPair, LiteralRun } from "./LiteralRun.js";

test("the engine's search finds what a search by hand finds, in any range", () => {
  const input = fc.tuple(
    textOf(TRICKY, 2),
    textOf(TRICKY, 4),
    textOf(TRICKY, 4),
    fc.nat(3),
    fc.nat(3),
    fc.boolean(),
  );
  forAll(input, ([literal, before, after, from, cut, ignoreCase]) => {
    const text = `${before}${literal.toUpperCase()}${after}`;
    const to = text.length - cut;
    fc.pre(!!literal && from <= to && !cutsPair(text, from) && !cutsPair(text, to));
    const run = new LiteralRun(literal, ignoreCase);
    const ends = Array.from({ length: to - from }, (_, i) => run.atStart(text, from + i, to));
    expect(run.leftmost(text, from, to)).toBe(ends.find((end) => end >= 0) ?? -1);
  });
});

test("the scanner takes RegExp syntax literally", () => {
  const marks = [..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"];
  expect(marks.map((mark) => new LiteralRun(`a${mark}`, true).leftmost(`aaA${mark}`, 0, 4))).toEqual(
    marks.map(() => 4),
  );
});

test.each([998, 65_000])("a literal of %i units is found", (length) => {
  expect(new LiteralRun("k".repeat(length), true).leftmost(`é${"K".repeat(length)}`, 0, length + 1)).toBe(
    length + 1,
  );
});
