import { expect, test } from "vitest";
import { inShell } from "../../../../tools/testing/index.js";
import { xmatch } from "../xmatch.test-setup.js";

const input = "1.10.0\n\n 1.9.0 \n2.0.0-rc1\n1.10.0-rc1\n";

test.each([
  ["versions", "1.9.0 1.10.0-rc1 1.10.0 2.0.0-rc1"],
  ["versions --reverse", "2.0.0-rc1 1.10.0 1.10.0-rc1 1.9.0"],
  ["versions --order dotted", "1.9.0 1.10.0 1.10.0-rc1 2.0.0-rc1"],
  ["versions --order semver --range 1.10", "1.10.0-rc1 1.10.0"],
  ["versions --latest", "1.10.0"],
  ["versions --latest --pre", "2.0.0-rc1"],
  ["versions --latest --range 2", "2.0.0-rc1"],
  ["versions --latest --json", '{"version":"1.10.0"}'],
  ["versions --range <1.10 old -", "0.1 1.9.0"],
])("%s", async (args, expected) => {
  const out = `${expected.replaceAll(" ", "\n")}\n`;
  expect(await xmatch(args, { input, files: { old: "0.1" } })).toEqual({ out, err: "", code: 0 });
});

test("nothing in the range is 1, and a bad range 2", async () => {
  expect(
    await Promise.all(
      ["3", ">=x"].map(async (range) => (await xmatch(`versions --range ${range}`, { input })).code),
    ),
  ).toEqual([1, 2]);
});

test("to SemVer, every suffix is a pre-release", async () => {
  expect((await xmatch("versions --latest --order semver", { input: "1.0.0\n1.1.0-sp1" })).out).toBe(
    "1.0.0\n",
  );
});

test("lines that are no versions are named, and the rest is sorted", async () => {
  const { out, err, code } = await xmatch("versions tags", { files: { tags: "VERSION\n2\nlatest\n1\n" } });
  expect([out, code]).toEqual(["1\n2\n", 0]);
  expect(err).toMatch(/^xmatch: tags:1: skipped "VERSION".*\nxmatch: tags:3: skipped "latest".*\n$/);
});

test.each([
  ["--scheme debian", "9.3-100 9.2 9.2-800", "9.2 9.2-800 9.3-100", /^$/],
  ["--scheme npm --range ^1", "1.1.0-rc.1 1.0.0", "1.0.0", /^$/],
  ["--tag ui@*", "ui@1.10 db@3 ui@1.9", "ui@1.9 ui@1.10", /^xmatch: --tag skipped 1 line .*\n$/],
  ["--tag *-jre --latest", "23.0 31.1-jre 33.0.0-jre", "33.0.0-jre", /^xmatch: --tag skipped 1 line .*\n$/],
  ["--scheme rpm", "2.28-225.1.el8 2.28-225.el8", "2.28-225.el8 2.28-225.1.el8", /^$/],
  ["--scheme cargo --range 1.2", "1.1.0 1.9.0 2.0.0", "1.9.0", /^$/],
  ["--scheme rubygems --range ~>1.5", "1.4 1.9 2.0", "1.9", /^$/],
  ["--bump minor", "v1.2.3 v1.10.0 v2.0.0-rc.1", "v1.11.0", /^$/],
  ["--tag ui@* --bump premajor --identifier rc", "ui@1.2.3", "ui@2.0.0-rc.0", /^$/],
  ["--bump prerelease", "1.0.0 2.0.0-rc.1", "2.0.0-rc.2", /^$/],
  ["--bump release", "1.0.0 2.0.0-rc.1", "2.0.0", /^$/],
  ["--bump preminor --identifier beta", "1.0.0 1.1.0-nightly.5 1.1.0-snapshot.1", "1.1.0-beta.0", /^$/],
  ["--latest --no-pre", "18.0.0 20.11.1-alpine", "18.0.0", /^$/],
  ["--latest", "1.4.0 1.5.0 7d3f2a1 2.0.0-rc1", "1.5.0", /^$/],
  [
    "--latest --scheme semver",
    "18.20.4 22.3.0-alpine 23.0.0-rc1",
    "18.20.4",
    /^xmatch: passed over "22.3.0-alpine".*--tag or --pre\n$/,
  ],
  ["--latest", "v0.1 2025-08-12 9999abc", "v0.1", /^xmatch: skipped "2025-08-12".*--range\n$/],
  ["--range >=21+35", "21+12 21+40", "21+40", /^$/],
  [
    "--reverse",
    `1 ${"x ".repeat(789)}2`,
    "2 1",
    /^(xmatch: .*skipped "x".*\n){10}xmatch: skipped 779 more.*\n$/,
  ],
])("versions %s of %j", async (flags, items, expected, warning) => {
  const lines = (text) => `${text.replaceAll(" ", "\n")}\n`;
  expect(await xmatch(`versions ${flags}`, { input: lines(items) })).toEqual({
    out: lines(expected),
    err: expect.stringMatching(warning),
    code: 0,
  });
});

test("if no line can be read, --tag is named", async () => {
  expect(await xmatch("versions", { input: "release-1.0\n" })).toEqual({
    out: "",
    err: expect.stringContaining("--tag"),
    code: 1,
  });
});

test.each([
  ["--range 1 --bump major", "1.0.0 v2.0.0", /already exists.*prerelease/],
  ["--bump preminor --identifier rc", "v1.0.0 v1.1.0-rc.3", /below "v1.1.0-rc.3".*prerelease/],
  ["--bump preminor --identifier dev", "1.0.0 1.1.0-dev.3", /below/],
  ["--latest", "0.1.0 2024-03-07 2025-01-01", /dates.*--tag/],
  ["--latest", "23.0 33.0.0-jre", /"33.0.0-jre".*--tag.*--pre.*--no-pre/],
])("versions %s of %j is an error", async (flags, items, reason) => {
  expect(await xmatch(`versions ${flags}`, { input: items.replaceAll(" ", "\n") })).toEqual({
    out: "",
    err: expect.stringMatching(reason),
    code: 2,
  });
});

test("for the output of git ls-remote, cut is advised", async () => {
  expect((await xmatch("versions", { input: `${"a1".repeat(20)}\trefs/tags/v1.9.0\n` })).err).toContain(
    "cut -f2",
  );
});

test.skipIf(process.platform === "win32")("endless versions are refused", () => {
  expect(inShell("yes 1.2.3 | xmatch versions").err).toContain("2,000,000");
});
