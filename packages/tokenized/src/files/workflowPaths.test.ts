import { expect, test } from "vitest";
import { allTexts, expectAgreement, faultOf } from "../../../../tools/testing/index.js";
import { compileList, lintRules, workflowPaths } from "../index.js";

const isValid = (entry) =>
  !faultOf(() => lintRules([entry], workflowPaths)) && !lintRules([entry], workflowPaths).length;

test("every short entry matches as GitHub documents it", () => {
  const forms = { "**/": "(?:.*/)?", "**": ".*", "*": "[^/]*" };
  const regExpOf = (entry) =>
    new RegExp(`^${entry.replace(/(?<=^|\/)\*\*\/(?!\?)|\*\*?/g, (stars) => forms[stars])}$`);
  const paths = allTexts("ab/", 5).filter((path) => path.split("/").every(Boolean));
  expectAgreement(
    allTexts("a/*?", 5).filter((entry) => entry && isValid(entry)),
    paths,
    (entry) => compileList([entry], workflowPaths),
    (entry, path) => regExpOf(entry).test(path),
  );
});

test.each([
  [["**.js", "!src/**", "src/keep.jsx?"], "x/a.js src/keep.js src/keep.jsx", "src/a.js a.jsx"],
  [["docs", "", "#a", "v[0-9a]"], "docs #a v1 va", "docs/a vb"],
  [["*.{js,ts}", "\\[id\\]", "c\\+"], "a.{js,ts} [id] c+", "a.js i"],
])("%j takes %s, and not %s", (entries, yes, no) => {
  expect(`${yes} ${no}`.split(" ").filter(compileList(entries, workflowPaths))).toEqual(yes.split(" "));
});

test.each(["./src/**", "/src/**", "docs/", "a//b", "a/../b", "!", "[a"])("%j is invalid", (entry) => {
  expect(lintRules([entry], workflowPaths)).toMatchObject([{ kind: "invalid", reason: expect.any(String) }]);
});

test.each([
  ["!v[0-9]+", 7],
  ["?a", 0],
  ["a*?", 2],
  ["a??", 2],
  ["[!a]", 0],
  ["[z-a]", 0],
  ["src\\main", 3],
])("%j is not guessed at", (source, offset) => {
  expect(faultOf(() => compileList([source], workflowPaths))).toMatchObject({
    code: "unsupported-glob",
    source,
    offset,
  });
});
