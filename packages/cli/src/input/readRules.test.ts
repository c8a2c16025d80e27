import { expect, test } from "vitest";
import { inShell } from "../../../../tools/testing/index.js";
import { xmatch } from "../xmatch.test-setup.js";

const input = "#1\n!a\n12\na \n# 1\n";
const run = (rules, flags = []) => xmatch(["filter", "-f", "rules", ...flags], { files: { rules }, input });

test.each([
  ["", [], ""],
  ["# 1\n#1\n\n", [], ""],
  ["!#*\n*1*", [], "12\n"],
  ["# 1\n##\n", ["--digit", "#"], "12\n"],
  ["~#1\n~!a\na~ \n", ["--escape", "~"], "#1\n!a\na \n"],
])("the rules %j with %j", async (rules, flags, out) => {
  expect(await run(rules, flags)).toEqual({ out, err: "", code: out ? 0 : 1 });
});

test("only exclusions are an error that suggests rules for everything", async () => {
  expect(await run("!a")).toMatchObject({
    out: "",
    err: expect.stringContaining('start it with "*"'),
    code: 2,
  });
  expect((await run("!a", ["-d", "."])).err).toContain('start it with "*" and "*..*"');
});

test("every bad rule is placed, before any output", async () => {
  const { out, err, code } = await run("*\n  ! 🦊**\n!\n");
  expect([out, err.match(/rules:\d+:\d+/g), code]).toEqual(["", ["rules:2:7", "rules:3:2"], 2]);
});

test("bytes that are not UTF-8 are an error", async () => {
  expect(await run(Buffer.from("*\ncaf\xe9\n", "latin1"))).toMatchObject({
    out: "",
    err: expect.stringContaining("rules:2:4: not valid UTF-8"),
    code: 2,
  });
});

test("the escape cannot be a character that starts a comment or an exclusion", async () => {
  expect(await run("a", ["--escape", "#"])).toEqual({
    out: "",
    err: expect.stringContaining("--escape cannot be"),
    code: 2,
  });
});

test("of 130,000 invalid rules, 20 are shown", async () => {
  const { err, code } = await run("a**b\n".repeat(130_000));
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
])("file %# is refused", async (rules, flags, reason) => {
  expect(await run(rules, flags)).toEqual({ out: "", err: expect.stringContaining(reason), code: 2 });
});

test.skipIf(process.platform === "win32")("a million host names fit in a heap of 512 MB", () => {
  const script =
    "seq -f 'h%.0f.ads.test' 1000000 > hosts; printf 'h999999.ads.test.\\nh0.ads.test' | xmatch filter -d . -f hosts";
  expect(inShell(script)).toEqual({ out: "h999999.ads.test.\n", err: "" });
});

test("the command stops before any output, and names the way out", async () => {
  const setting = { files: { r: "s3:*\n-s3:Delete*\n" }, input: "s3:DeleteBucket\n" };
  expect(await xmatch("filter -f r", setting)).toEqual({
    out: "",
    err: expect.stringMatching(/^xmatch: r:2: .*--verbatim/),
    code: 2,
  });
});

test("a broker's wildcard in an expression is an error", async () => {
  expect(await xmatch(["explain", "-d", ".", "a | !b.>", "a"])).toEqual({
    out: "",
    err: expect.stringContaining("--dialect"),
    code: 2,
  });
});

test("filter gives the tool's answer, repairs nothing, and warns", async () => {
  const files = { ".gitignore": "dist\n\ufeff.env\nout\r.key\n./a\n" };
  const { out, err, code } = await xmatch("filter -f .gitignore", { files, input: "dist\n.env\n.key\na\n" });
  expect([out, err.match(/:\d: \w+/g), code]).toEqual([
    "dist\n",
    [":2: suspect", ":3: suspect", ":4: invalid"],
    0,
  ]);
});
