import { expect, test } from "vitest";
import { compileGitignore } from "./index.js";

test("it reads a file as it is saved", () => {
  const isIgnored = compileGitignore("\ufeffout/\r\n# logs\r\n*.log\r\n!keep.log", {
    ignoreCase: true,
    windows: true,
  });
  expect(["out\\a.js", "out", "src/A.LOG", "src/keep.log", ""].filter(isIgnored)).toEqual([
    "out\\a.js",
    "src/A.LOG",
  ]);
  expect(() => isIgnored("C:\\repo\\out")).toThrow(RangeError);
});

test("lines in place of the text are an error", () => {
  expect(() => compileGitignore(["a"])).toThrow(/compileList/);
});
