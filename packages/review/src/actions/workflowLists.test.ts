import { expect, test } from "vitest";
import { workflowLists } from "./workflowLists.js";

const brief = (text) => workflowLists(text)[0].entries.map(({ line, text: entry }) => `${line}:${entry}`);

test.each([
  ["- 'src/**' # code\n- \"!**.md\"\n", ["1:src/**", "2:!**.md"]],
  ["- a\n      - b\n", ["1:a", "2:b"]],
  ["    paths: [a, '!b']\n", ["1:a", "1:!b"]],
  ["push:\n  paths-ignore: a\n", ["2:a"]],
  ['\ufeff"on":\r\n  push:\r\n    paths:\r\n      # code\r\n      - a\r\njobs: {}\r\n', ["5:a"]],
  ["on:\n  push:\n    paths: &all\n      - a\n  pull_request:\n    paths: *all\n", ["4:a"]],
  ["paths:\r  - a\r  - b\r", ["2:a", "3:b"]],
  ["- 1.10\n", ["1:1.10"]],
])("%j has the entries %j", (text, entries) => {
  expect(brief(text)).toEqual(entries);
});

test.each([
  ["- !docs/**", "as a tag"],
  ["- **/*.md", "as an alias"],
  ["-", "empty"],
  ["- a: b", "not text"],
  ['- "a\\nb"', "line break"],
])("the entry in %j is not a pattern", (line, fault) => {
  expect(workflowLists(`- a\n${line}\n- b\n`)[0].entries[1]).toMatchObject({
    line: 2,
    fault: expect.stringContaining(fault),
  });
});

test.each([
  ["on:\n  push:\n    paths: [a]\n    paths-ignore: [b]\n", 4, "GitHub refuses"],
  ["# nothing\n", 1, "**"],
  ["src/**\ndocs/**\n", 1, "expected a YAML list"],
  ["name:\u00a0CI\npaths: [a]\n", 1, "U+00A0"],
  ["paths: [a\n", 1, "not valid YAML"],
])("%j holds no list", (text, line, reason) => {
  expect(workflowLists(text)).toEqual({ line, reason: expect.stringContaining(reason) });
});

test.each([
  ["- a # alone\n", undefined],
  ["paths: [a]\n", "the entry is not alone on its line"],
  ["- &x a\n", "the entry is not alone on its line"],
  ["push:\n  paths:\n    - a\npull_request:\n  paths:\n    - a\n", "the filter is written more than once"],
])("whether the entry of %j can be edited", (text, whyNoEdits) => {
  expect(workflowLists(text)[0].entries[0].whyNoEdits).toBe(whyNoEdits);
});
