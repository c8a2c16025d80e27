import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll, TRICKY, textOf } from "../../../tools/testing/index.js";
import { compile, compileExpression, escapePattern } from "./index.js";

test("escaped text matches only itself, whatever the wildcards are", () => {
  const options = { escape: "\\", multiCharWildcard: "%", digitWildcard: "🦊" };
  const texts = textOf([..."%%??* &|!()", ...TRICKY], 4);
  forAll(fc.tuple(texts.filter(Boolean), texts), ([text, other]) => {
    for (const compiler of [compile, compileExpression]) {
      const matches = compiler(escapePattern(text, options), options);
      expect([matches(text), matches(other)]).toEqual([true, other === text]);
    }
  });
});
