import { expect, test } from "vitest";
import { xmatch } from "../../../../tools/testing/index.js";

const run = (rules, flags, input = "a\n") =>
  xmatch(["filter", "-f", "r", ...flags.split(" ").filter(Boolean)], { files: { r: rules }, input });

test.each([
  [
    "*\n!a  # never\n",
    "",
    "r:2: # and all behind it is part of the pattern; a comment needs its own line",
    "a\n",
  ],
  ["# hosts\n127.0.0.1 a\n0.0.0.0\tb # ad\n::1 c\n", "", "r:2: this looks like a hosts file", ""],
  ['"a",\n"b"\n', "", "r:1: quotes", ""],
  ["- a\n", "", "r:1: this looks like a YAML list", ""],
  ["||a^\n", "", "r:1: this looks like an Adblock filter", ""],
  ["a | b\n", "", "r:1: a rule is one pattern", ""],
  ["a/+\nb/+\n", "-d /", "r:1: with -d, + is no wildcard; for a broker's rules, use --dialect", ""],
  ["#.error\n", "-d .", "r:1: with -d, # is no wildcard", ""],
  ["# topics\n#\n", "--dialect mqtt", "r:2: a lone # is a rule", "a\n"],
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
])("the rules %j with %j get none", (rules, flags, input) => {
  expect(run(rules, flags, input)).toEqual({ out: input, err: "", code: 0 });
});

test("an expression gets the warning about a broker's wildcard too", () => {
  expect(xmatch(["explain", "-d", ".", "a | !b.>", "a"]).err).toContain("--dialect");
});

test("lines that are no candidate get one warning for each file", () => {
  const files = { one: "a\na/../b\n//\n", two: "./.\n" };
  const { out, err } = xmatch("filter --dialect globstar ** one two", { files });
  expect([out, err.match(/\w+:\d+: ".*?"/g)]).toEqual(["one:a\n", ['one:2: "a/../b"', 'two:1: "./."']]);
});

test("an extended glob is no exclusion", () => {
  expect(run("**\n!(*.js)\n", "--dialect globstar")).toMatchObject({
    err: expect.stringContaining("r:2:1: Extended globs"),
    code: 2,
  });
});
