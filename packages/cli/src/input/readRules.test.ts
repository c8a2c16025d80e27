import { expect, test } from "vitest";
import { xmatch } from "../../../../tools/testing/index.js";

const input = "#1\n!a\n12\na \n# 1\n";
const run = (rules, flags = []) => xmatch(["filter", "-f", "rules", ...flags], { files: { rules }, input });

test.each([
  ["", [], ""],
  ["# 1\n#1\n\n", [], ""],
  ["!#*\n*1*", [], "12\n"],
  ["# 1\n##\n", ["--digit", "#"], "12\n"],
  ["~#1\n~!a\na~ \n", ["--escape", "~"], "#1\n!a\na \n"],
])("the rules %j with %j", (rules, flags, out) => {
  expect(run(rules, flags)).toEqual({ out, err: "", code: out ? 0 : 1 });
});

test("only exclusions are an error that suggests rules for everything", () => {
  expect(run("!a")).toMatchObject({ out: "", err: expect.stringContaining('start it with "*"'), code: 2 });
  expect(run("!a", ["-d", "."]).err).toContain('start it with "*" and "*..*"');
});

test("every bad rule is placed, before any output", () => {
  const { out, err, code } = run("*\n  ! 🦊**\n!\n");
  expect([out, err.match(/rules:\d+:\d+/g), code]).toEqual(["", ["rules:2:7", "rules:3:2"], 2]);
});

test("bytes that are not UTF-8 are an error", () => {
  expect(run(Buffer.from("*\ncaf\xe9\n", "latin1"))).toMatchObject({
    out: "",
    err: expect.stringContaining("rules:2:4: not valid UTF-8"),
    code: 2,
  });
});

test("the escape cannot be a character that starts a comment or an exclusion", () => {
  expect(run("a", ["--escape", "#"])).toEqual({
    out: "",
    err: expect.stringContaining("--escape cannot be"),
    code: 2,
  });
});
