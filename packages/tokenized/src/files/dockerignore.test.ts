import { expect, test } from "vitest";
import { compileDecision, compileList, diffRules, dockerignore, lintRules } from "../index.js";

test.each([
  [["*.pyc", "node_modules"], "a.pyc node_modules/a", "x/a.pyc web/node_modules/a"],
  [["out/", " ! out/keep "], "out out/a", "out/keep out/keep/b"],
  [["/a", "./b", "x/../c", "/../d"], "a b/x c d", "x"],
  [["a/**"], "a/b a/b/c", "a"],
  [["**.md"], "a.md x/y/a.md", "a.mdx"],
  [["**/*.md"], "a.md x/y/a.md", "a.mdx"],
  [["a**b"], "ab ax/y/b a/b", "axb"],
  [["docs/**.md"], "docs/.md", "docs/a.md"],
  [["[!a]", "x[^a]", "y[[:digit:]a-c]"], "! a xb y1 yb", "b xa yd"],
  [["{a,b}", "\\*", "#c", " #d"], "{a,b} * #d", "a #c"],
])("%j leaves out %s, and not %s", (lines, yes, no) => {
  expect(`${yes} ${no}`.split(" ").filter(compileList(lines, dockerignore))).toEqual(yes.split(" "));
});

test.each([
  ...["!", "[a", "[]a]", "[^]a]", "[z-a]", "[a-]", "[a-c-e]", "a\\", "src\\main"].map((line) => [line, true]),
  ...["../a", ".", "/", "a/.."].map((line) => [line, false]),
])("%j is invalid", (line, mayRefuse) => {
  const [{ kind, reason }] = lintRules([line], dockerignore);
  expect([kind, reason.includes("may refuse the whole file")]).toEqual(["invalid", mayRefuse]);
});

test("a pattern at the root does not cover a subfolder", () => {
  expect(lintRules(["*.pem", "certs/*.pem"], dockerignore)).toEqual([]);
});

test("many ** inside segments are refused", () => {
  expect(() => compileList(["a**".repeat(20)], dockerignore)).toThrow(/1024 alternatives/);
  expect(() => compileList(Array(200).fill(`${"a**".repeat(9)}a`), dockerignore)).toThrow(
    /65536 alternatives/,
  );
});

test.each([
  [["*", "!**/*.json", "secrets"], "secrets/gcp.json", 1, false],
  [["*", "!**/*.json", "secrets"], "secrets/gcp.pem", 2, true],
  [["*", "!**/*.json", "secrets/**"], "secrets/gcp.json", 2, true],
  [["a/b", "!a"], "./a/b/c", 0, true],
  [["a/b", "!a"], "a/c", 1, false],
])("as in BuildKit, %j decides %s by rule %i", (lines, path, index, passes) => {
  expect(compileDecision(lines, dockerignore)(path)).toMatchObject({ index, passes });
  expect(compileList(lines, dockerignore)(path)).toBe(passes);
});

test("a review follows the documented rule", () => {
  const lines = ["*", "!**/*.json"];
  expect(diffRules([...lines, "secrets/**"], [...lines, "secrets"], dockerignore)).toEqual([]);
});
