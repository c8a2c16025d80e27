import { expect, test } from "vitest";
import { NAMES } from "../names.test-setup.js";
import { readRuleFile } from "../rules/readRuleFile.js";
import { syntaxOf } from "../rules/Syntax.js";
import { FORMATS } from "../tools/index.js";

const odditiesOf = (dialect, line) =>
  readRuleFile(`\ufeffa\r\n${line}\n`, syntaxOf({ format: FORMATS[dialect] }), NAMES).lists[0].oddities;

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
  ...[
    "a\\ \\#b",
    "a[ #]",
    "Icon\r\r",
    "Data[\r]",
    "\u0645\u06cc\u200c\u0631\u0648\u0645",
    "\\#a",
    "# a\u200b",
    "\t",
  ].map((line) => ["gitignore", line]),
  ["dockerignore", "  dist\t"],
  ["codeowners", "/b/ @b # fine"],
])("in %s, %j is not", (dialect, line) => {
  expect(odditiesOf(dialect, line)).toEqual([]);
});
