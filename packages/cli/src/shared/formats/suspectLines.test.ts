import { expect, test } from "vitest";
import { xmatch } from "../../../../../tools/testing/index.js";
import { FLAG_NAMES } from "../../syntaxFlags.js";
import { readRuleFile } from "../readRuleFile.js";
import { syntaxOf } from "../Syntax.js";

const odditiesOf = (dialect, line) =>
  readRuleFile(`\ufeffa\r\n${line}\n`, syntaxOf({ dialect }), FLAG_NAMES).oddities;

test.each([
  ["gitignore", ".env # keys", "comment"],
  ["gitignore", " dist", "leading white space"],
  ["gitignore", "dist\t", "final tab"],
  ["gitignore", "bin\\Debug", "backslash"],
  ["gitignore", "\ufeffout", "byte-order mark"],
  ["gitignore", "out\r.key", "CR"],
  ["gitignore", "# keys\r.env", "CR"],
  ["gitignore", "a\u00a0b", "U+00A0"],
  ["gitignore", '"dist"', "quotes"],
  ["dockerignore", "- dist", "YAML"],
  ["dockerignore", "**/.git # large", "comment"],
  ["dockerignore", "\ufeffout", "byte-order mark"],
  ["codeowners", "/a\u200b/ @a", "U+200B"],
  ["codeowners", "\ufeff/a/ @a", "byte-order mark"],
  ["codeowners", '"docs/" @a', "quotes"],
])("in %s, %j is suspect", (dialect, line, words) => {
  expect(odditiesOf(dialect, line)).toMatchObject([
    { kind: "suspect", rule: { line: 2 }, reason: expect.stringContaining(words) },
  ]);
});

test.each([
  ...["a\\ \\#b", "a[ #]", "Icon\r\r", "Data[\r]", "\\#a", "# a\u200b", "\t"].map((line) => [
    "gitignore",
    line,
  ]),
  ["dockerignore", "  dist\t"],
  ["codeowners", "/b/ @b # fine"],
])("in %s, %j is not", (dialect, line) => {
  expect(odditiesOf(dialect, line)).toEqual([]);
});

test("filter gives the tool's answer, repairs nothing, and warns", () => {
  const files = { ".gitignore": "dist\n\ufeff.env\nout\r.key\n./a\n" };
  const { out, err, code } = xmatch("filter -f .gitignore", { files, input: "dist\n.env\n.key\na\n" });
  expect([out, err.match(/:\d: \w+/g), code]).toEqual([
    "dist\n",
    [":2: suspect", ":3: suspect", ":4: invalid"],
    0,
  ]);
});
