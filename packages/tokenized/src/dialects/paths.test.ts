import { expect, onTestFinished, test, vi } from "vitest";
import * as tokenized from "../index.js";

const { compile, compileGlob, compileList, gitignore, globstar, mqtt, patternMap } = tokenized;

function pretend(platform) {
  const spy = vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  onTestFinished(() => spy.mockRestore());
}

test.each([
  ["win32", {}, ["pub\\a"]],
  ["linux", { windows: true }, ["pub\\a"]],
  ["win32", { windows: false }, ["pub\\a", "secret\\key", "pub\\..\\secret\\key"]],
  ["linux", {}, ["pub\\a", "secret\\key", "pub\\..\\secret\\key"]],
])("on %s with %j, an allow list lets in %j", (platform, options, expected) => {
  pretend(platform);
  const [rules, paths] = [
    ["**", "!secret/**"],
    ["pub\\a", "secret\\key", "pub\\..\\secret\\key"],
  ];
  expect(paths.filter(compileList(rules, { ...globstar, ...options }))).toEqual(expected);
  expect(paths.filter(compileGlob(rules, options))).toEqual(expected);
});

test("every function reads a path of Windows as it reads one with slashes", () => {
  const options = { ...globstar, windows: true };
  const map = patternMap([["a/*", 1]], options);
  const functions = [
    ...[compile, tokenized.compileCapture, tokenized.compileExpression, tokenized.compileExplanation].map(
      (each) => each("a/*", options),
    ),
    ...[tokenized.compileDecision, tokenized.compilePruner].map((each) => each(["*", "a/*/c"], options)),
    compileList(["/a/"], { ...gitignore, windows: true }),
    ...[map.test, map.all, map.best],
  ];
  for (const call of functions) expect(call("a\\b")).toEqual(call("a/b"));
});

test("elsewhere the option is unknown, and a backslash is text", () => {
  pretend("win32");
  expect(compile("a/+", mqtt)("a\\b")).toBe(false);
  for (const options of [mqtt, { delimiter: "/" }])
    expect(() => compile("a", { ...options, windows: true })).toThrow(TypeError);
});
