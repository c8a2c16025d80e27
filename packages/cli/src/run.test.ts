import { expect, test } from "vitest";
import { version } from "../package.json";
import { xmatch } from "./xmatch.test-setup.js";

test.each([
  "--help",
  "check -h",
  "why -h",
  "filter --help",
  "explain -h",
  "versions --help",
  "lint -h",
  "diff -h",
  "ranges -h",
])("%s shows examples", async (args) => {
  expect(await xmatch(args)).toEqual({ out: expect.stringMatching(/Usage:.*Examples:/s), err: "", code: 0 });
});

test("--version", async () => {
  expect(await xmatch("--version")).toEqual({ out: `${version}\n`, err: "", code: 0 });
});

test.each([
  [[], "a command is missing"],
  ["sort", '"sort" is not a command'],
  ["constructor", "is not a command"],
  ["filter", "needs an expression"],
  ["filter --nope a", "unknown option --nope"],
  ["filter a -d", "-d needs a value"],
  ["filter --count=2 a", "takes no value"],
  ["filter -d . -d / a", "only once"],
  ["filter -d . --digit # a", "cannot be used with"],
  ["filter --single ab a", "one character"],
  ["filter --single * a", "must differ"],
  ["filter --why a", "--why needs --file"],
  ["filter --unused a", "--unused needs --file"],
  ["filter -f r --unused -v", "cannot be used with"],
  ["filter -f r --why -c", "cannot be used with"],
  ["filter --json -q a", "cannot be used with"],
  ["filter -f -", "both rules and names"],
  ["filter -d -i a.*", "-i is an option; to use it as the value, write --delimiter=-i"],
  ["filter -d -vc a", "-vc is an option"],
  ["lint --names --json r", "--json is an option"],
  ["filter --ordered a", "--ordered needs --file"],
  ["filter --dialect gitignore a", "reads a whole file"],
  ["filter -f .gitignore --unused", "use lint --names"],
  ["diff .gitignore CODEOWNERS", "choose with --dialect"],
  ["lint --only dead r", "--only takes shadowed, "],
  ["lint --only unused r", "needs --names"],
  ["ranges 1", "two ranges"],
  ["ranges --scheme maven 1 2", "maven"],
  ["versions --bump huge", "major"],
  ["versions --identifier rc", "--identifier needs --bump"],
  ["explain a", "at least one candidate"],
  ["filter --dialect smtp a", "gitignore, codeowners, dockerignore or workflow"],
  ["filter --dialect mqtt -d . a", "cannot be used with"],
  ["filter -d=. *.good.test", "write -d . or --delimiter=."],
  ["filter -vd=. a", "takes no ="],
  ["filter --verbatim a", "--verbatim needs --file"],
  ["lint --verbatim --dialect gitignore r", "cannot be used with"],
  ["lint --fix -", "standard input"],
  ["versions --latest --pre --no-pre", "cannot be used with"],
  ["why", "either paths"],
  ["why a --base HEAD", "either paths"],
  ["why --only cache a", "--only takes gitignore, "],
  ["check a b", "one folder"],
  ["check gone", "no such folder"],
  ["check --json --github", "cannot be used with"],
  ["check --only redundant", "--only takes unread, "],
  ["lint", "needs a rule file"],
  ["lint --max-steps many r", "whole number"],
  ["diff a", "two rule files"],
  ["diff - -", "only one file"],
  ["versions --scheme gem", "rpm, cargo or rubygems"],
  ["versions --scheme npm --order semver", "cannot be used with"],
  ["versions --tag v", "exactly one *"],
  ["versions --pre", "--pre needs --latest"],
  ["versions --latest --reverse", "cannot be used with"],
  ["versions --order best", "natural, dotted or semver"],
])("%j is refused in one line", async (args, reason) => {
  const { out, err, code } = await xmatch(args);
  expect([out, code]).toEqual(["", 2]);
  expect(err).toMatch(/^xmatch: .*\n$/);
  expect(err).toContain(reason);
});

test.each([
  ["a & (b", "  a & (b\n      ^\n"],
  ["🦊\x1b**", "  🦊\\u001b**\n           ^\n  fix: 🦊\\u001b*\n"],
])("the caret stands under the fault of %j", async (expression, picture) => {
  const { err, code } = await xmatch(["filter", expression]);
  expect([err.slice(err.indexOf("\n") + 1), code]).toEqual([picture, 2]);
  expect(err).not.toContain("\x1b");
});

test.each([
  ["--delimiter=-i", "a-ib"],
  ["-d --", "a--b"],
  ["-d ->", "a->b"],
])("%s is a delimiter", async (flag, name) => {
  expect(await xmatch(`filter ${flag} *`, { input: `${name}\nc\n` })).toEqual({
    out: "c\n",
    err: "",
    code: 0,
  });
});
