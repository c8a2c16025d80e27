import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll, TRICKY, textOf } from "../../../tools/testing/index.js";
import { compile, compileExpression, escapePattern } from "./index.js";

const options = { delimiter: "/", escape: "\\" };

test("escaped text matches only itself, as one token of a longer pattern", () => {
  const texts = textOf([..."***: &|!()", ...TRICKY], 5).filter(Boolean);
  forAll(fc.tuple(texts, texts), ([text, other]) => {
    for (const compiler of [compile, compileExpression]) {
      const matches = compiler(`home/${escapePattern(text, options)}/a//*`, options);
      expect([matches(`home/${text}/a/b`), matches(`home/${other}/a/b`)]).toEqual([true, other === text]);
    }
  });
});

test("a token never joins the delimiter beside it", () => {
  const colons = { delimiter: "::", escape: "~" };
  expect(() => compile(`${escapePattern("a:", colons)}::*`, colons)).toThrow(/delimiter/);
});

test("escaping does not turn a URL into a pattern", () => {
  expect(() => compile(`${escapePattern("https:", options)}//good.test/*`, options)).toThrow(
    /use compileUrls/,
  );
});

test.each(["", "a/b"])("%j is no token", (text) => {
  expect(() => escapePattern(text, options)).toThrow(RangeError);
});
