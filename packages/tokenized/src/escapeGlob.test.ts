import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll, textOf } from "../../../tools/testing/index.js";
import { compileGlob, escapeGlob } from "./index.js";

test("the glob matches only its path, also in braces and as an exclusion", () => {
  const name = textOf([..."a *?[]{},()|!@+\\#", "[id]"], 4).filter(Boolean);
  const options = { escape: "\\", windows: false };
  forAll(fc.array(name, { minLength: 1, maxLength: 3 }), (names) => {
    const path = names.join("/");
    const [glob, paths] = [escapeGlob(path), [path, `${path}a`, `a/${path}`]];
    expect(paths.map(compileGlob(`{${glob},z}`, options))).toEqual([true, false, false]);
    expect(paths.map(compileGlob(["**", `!${glob}`], options))).toEqual([false, true, true]);
  });
});
