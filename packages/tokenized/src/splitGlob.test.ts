import { expect, test } from "vitest";
import { faultOf } from "../../../tools/testing/index.js";
import { splitGlob } from "./index.js";

test.each([
  ["../src/**/*.ts", "../src", "**/*.ts"],
  ["/a/b/{c,d}/e", "/a/b", "{c,d}/e"],
  ["/*", "/", "*"],
  ["a.ts", ".", "a.ts"],
  ["src/dist/", "src", "dist/"],
  ["a/b\\*/c", "a", "b\\*/c"],
  ["a/@(b)/c", "a", "@(b)/c"],
  ["a/!(b)", "a", "./!(b)"],
])("%s starts in %s", (source, base, glob) => {
  expect(splitGlob(source)).toEqual({ base, glob });
});

test("an exclusion is refused", () => {
  expect(faultOf(() => splitGlob("!a/*")).code).toBe("unsupported-glob");
});
