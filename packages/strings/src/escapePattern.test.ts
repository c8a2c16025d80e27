import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll, TRICKY, textOf } from "../../../tools/testing/index.js";
import { compile, compileExpression, escapePattern } from "./index.js";

test("escaped text matches only itself, in a pattern and in an expression", () => {
  const texts = textOf([..."***~ &|!()\t", ...TRICKY], 5);
  forAll(
    fc.tuple(texts.filter(Boolean), texts, fc.constantFrom("\\", "~", "🦊", "!", " ")),
    ([text, other, mark]) => {
      const options = { escape: mark };
      for (const compiler of [compile, compileExpression]) {
        const matches = compiler(escapePattern(text, options), options);
        expect([matches(text), matches(other), matches(`${text}a`)]).toEqual([true, other === text, false]);
      }
    },
  );
});

test("empty text stays empty", () => {
  expect(escapePattern("", { escape: "~" })).toBe("");
});

test("the escape is required", () => {
  expect(() => escapePattern("a", {})).toThrow(TypeError);
});
