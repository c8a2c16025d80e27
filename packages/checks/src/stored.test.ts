// What users may have stored. Add to the files in `stored/`, but never change what is there.
// The playground opens `links.json` in its own test.
import { Parameters } from "@x/parameters";
import * as stringPattern from "@x/string-pattern";
import * as strings from "@x/strings";
import * as tokenized from "@x/tokenized";
import { cargo, compileRange, rpm, rubygems, Version } from "@x/version";
import { expect, test } from "vitest";
import { spawnXmatch } from "../../../tools/testing/index.js";
import { read } from "./workspace.js";

const stored = (name) => read(`packages/checks/stored/${name}`);
const OPENERS = {
  strings: strings.compileExpression,
  tokenized: tokenized.compileExpression,
  "string-pattern": stringPattern.compileExpression,
  mqtt: (text) => tokenized.compileExpression(text, tokenized.mqtt),
  amqp: (text) => tokenized.compileExpression(text, tokenized.amqp),
  nats: (text) => tokenized.compileExpression(text, tokenized.nats),
  globstar: (text) => tokenized.compileExpression(text, tokenized.globstar),
  list: (text) => strings.compileList(strings.splitList(text)),
  tags: strings.compileTags,
  setting: strings.compileSetting,
  template: (text) => tokenized.compileTemplate(text).match,
  urls: (text) => tokenized.compileUrls(text.split(" ")),
  version: compileRange,
  rpm: rpm.compileRange,
  cargo: cargo.compileRange,
  rubygems: rubygems.compileRange,
  parameters: (text) => (values) => Parameters.parse(text).accepts(values),
};

test.each(JSON.parse(stored("patterns.json")))("the text $text", ({ language, text, options, yes, no }) => {
  expect([...yes, ...no].filter(OPENERS[language](text, options))).toEqual(yes);
});

test.each(JSON.parse(stored("string-patterns.json")))(
  "the StringPattern $json.pattern",
  ({ json, yes, no }) => {
    const pattern = stringPattern.StringPattern.fromJSON(json);
    expect(pattern.select([...yes, ...no])).toEqual(yes);
    expect(pattern.toJSON()).toMatchObject(json);
  },
);

test.each(JSON.parse(stored("versions.json")))("the Version $json", ({ json, elements }) => {
  const version = new Version(json);
  expect([version.getVersionElements(), version.toJSON()]).toEqual([elements, json]);
});

test("a rule file", () => {
  const setting = { files: { rules: stored("rules.txt") }, input: "s3:Get\ns3:Delete\n#ops\n!now\nother\n" };
  expect(spawnXmatch("filter -f rules --escape \\ --why", setting).out).toBe(
    "s3:Get\t4:s3:*\n#ops\t5:\\#ops\n!now\t6:\\!*\n",
  );
});

test.each([
  ["ordered.txt", "--ordered --dialect globstar", "a .github/workflows/ci.yml", ".github/a"],
  ["sample.gitignore", "--dialect gitignore", "a/dist/b x.pyc .vscode/a #draft", "dist .vscode/tasks.json"],
  [
    "sample.dockerignore",
    "--dialect dockerignore",
    ".git/config a/.env b.md",
    "a/.git/config README.md a/b.md",
  ],
  ["workflow.yml", "--dialect workflow", "src/a.ts src/a.tsx v1/a", "src/a.md v/a"],
  ["codeowners.txt", "--dialect codeowners", "a docs/a.md", "docs/generated.md"],
])("the rule file %s", (name, flags, yes, no) => {
  const linesOf = (names) => `${names.replaceAll(" ", "\n")}\n`;
  const setting = { files: { rules: stored(name) }, input: linesOf(`${no} ${yes}`) };
  expect(spawnXmatch(`filter -f rules ${flags}`, setting)).toEqual({ out: linesOf(yes), err: "", code: 0 });
});
