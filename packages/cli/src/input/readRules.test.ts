import { expect, test } from "vitest";
import { inShell, xmatch } from "../../../../tools/testing/index.js";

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

test("of 130,000 invalid rules, 20 are shown", () => {
  const { err, code } = run("a**b\n".repeat(130_000));
  expect([err.match(/rules:\d+:/g).length, err.includes("more errors"), code]).toEqual([20, true, 2]);
});

test.each([
  ["a\n".repeat(2_000_001), [], "2,000,000 lines"],
  ["#".repeat(2 ** 26 + 1), [], "64 MiB"],
  [
    Array.from({ length: 2000 }, (_, i) => `p${i}/${"{a,b,c,d}".repeat(5)}`).join("\n"),
    ["--dialect", "globstar"],
    "rules:65:1: Together",
  ],
  [`a\n${"a".repeat(5e6)}`, ["--dialect", "gitignore"], "rules:2:65537: The pattern is over"],
  [Buffer.from("\ufeff.env\r\n", "utf16le"), ["--dialect", "gitignore"], "git does not read UTF-16"],
  [Buffer.from("\ufeff.env\r\n", "utf16le"), ["--dialect", "dockerignore"], "Docker does not read UTF-16"],
  ["#".repeat(3 * 2 ** 20), ["--dialect", "codeowners"], "3 MB"],
])("file %# is refused", (rules, flags, reason) => {
  expect(run(rules, flags)).toEqual({ out: "", err: expect.stringContaining(reason), code: 2 });
});

test.skipIf(process.platform === "win32")("a million host names fit in a heap of 512 MB", () => {
  const script =
    "seq -f 'h%.0f.ads.test' 1000000 > hosts; printf 'h999999.ads.test.\\nh0.ads.test' | xmatch filter -d . -f hosts";
  expect(inShell(script)).toEqual({ out: "h999999.ads.test.\n", err: "" });
});
