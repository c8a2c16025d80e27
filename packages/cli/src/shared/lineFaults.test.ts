import { expect, test } from "vitest";
import { xmatch } from "../../../../tools/testing/index.js";

const run = (rules, flags, input = "a\n") =>
  xmatch(["filter", "-f", "r", ...flags.split(" ").filter(Boolean)], { files: { r: rules }, input });

test.each([
  [
    "*\n!a  # never\n",
    "",
    "r:2: # and everything after it is part of the pattern; a comment needs its own line",
    "a\n",
  ],
  ["# hosts\n127.0.0.1 a\n0.0.0.0\tb # ad\n::1 c\n", "", "r:2: this looks like a hosts file", ""],
  ['"a",\n"b"\n', "", "r:1: quotes", ""],
  ["- a\n", "", "r:1: this looks like a YAML list", ""],
  ["||a^\n", "", "r:1: this looks like an Adblock filter", ""],
  ["a | b\n", "", "r:1: a rule is one pattern", ""],
  ["a/+\nb/+\n", "-d /", "r:1: with -d, + is not a wildcard; for a broker's rules, use --dialect", ""],
  ["#.error\n", "-d .", "r:1: with -d, # is not a wildcard", ""],
  ["# topics\n#\n", "--dialect mqtt", "r:2: a lone # is a rule", "a\n"],
  ["*\n-*:Delete*\n", "", "r:2: a leading - is part of the pattern", "a\n"],
  ["s3:*,iam:*\n", "", "r:1: a comma is part of the pattern", ""],
  ["*.js,*.ts\n", "--dialect globstar", "r:1: a comma", ""],
  ["a\u200b\n", "", "r:1: the rule contains the invisible character U+200B", ""],
  ["a\u00a0b\n", "--dialect gitignore", "U+00A0", ""],
  ["\u200ba @x\n", "--dialect codeowners", "U+200B", ""],
  ["a # mine\n", "--dialect gitignore", "a comment needs its own line", ""],
  ["  a\n", "--dialect gitignore", "leading white space", ""],
  [
    "*\n!a*\na\n",
    "",
    "r:3: an earlier exclusion covers this rule, and exclusions win wherever they stand; if the last matching line should decide, use --ordered",
    "",
  ],
  ["dist/\n", "--dialect globstar", "--dialect gitignore", ""],
])("the rules %j with %j keep their meaning, and get one warning", (rules, flags, warning, out) => {
  const result = run(rules, flags);
  expect([result.out, result.err.split("\n").length]).toEqual([out, 2]);
  expect(result.err).toContain(warning);
});

test.each([
  ["#\n", "--dialect mqtt", "a\n"],
  ["# errors\n#.error\n", "--dialect amqp", "db.error\n"],
  ["INV ##\n", "--digit #", "INV 07\n"],
  ["a ~# b\n", "--escape ~", "a # b\n"],
  ["*.{js,ts}\n", "--dialect globstar", "a.ts\n"],
  ["cn=*,dc=test\n", "", "cn=a,dc=test\n"],
  ["--force\n", "", "--force\n"],
  ["👩‍💻❤️*\n", "", "👩‍💻❤️\n"],
  ["*\n!a*\nab\n", "--ordered", "ab\n"],
  ["!ab\na*\n", "", "a\n"],
  ["Icon\r\r\na\n", "--dialect gitignore", "a\n"],
])("the rules %j with %j get none", (rules, flags, input) => {
  expect(run(rules, flags, input)).toEqual({ out: input, err: "", code: 0 });
});

test("an expression gets the warning about a broker's wildcard too", () => {
  expect(xmatch(["explain", "-d", ".", "a | !b.>", "a"]).err).toContain("--dialect");
});

test("invalid names get one warning for each file", () => {
  const files = { one: "a\na/../b\n//\n", two: "./.\n" };
  const { out, err } = xmatch("filter --dialect globstar ** one two", { files });
  expect([out, err.match(/\w+:\d+: ".*?"/g)]).toEqual(["one:a\n", ['one:2: "a/../b"', 'two:1: "./."']]);
});

test("a name that git has quoted gets a warning", () => {
  expect(run("*.md\n", "--dialect gitignore", '"caf\\303\\251.md"\n').err).toContain("core.quotePath");
});

test("an extended glob is not an exclusion", () => {
  expect(run("**\n!(*.js)\n", "--dialect globstar")).toMatchObject({
    err: expect.stringContaining("r:2:1: !(…) is not supported"),
    code: 2,
  });
});
