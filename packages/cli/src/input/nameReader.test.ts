import { expect, test } from "vitest";
import { xmatch } from "../xmatch.test-setup.js";

const files = { ".gitignore": "clé.pem\nkey/\n/out\n" };
const lines = (...names) => `${names.join("\n")}\n`;

test("a path that git has quoted is matched without the quoting, and printed as it came", async () => {
  const quoted = ['"cl\\303\\251.pem"', '"key/é\\t\\"a"'];
  expect(await xmatch("filter --why -f .gitignore", { files, input: lines(...quoted, '"clé.pem"') })).toEqual(
    {
      out: lines(`${quoted[0]}\t1:clé.pem`, `${quoted[1]}\t2:key/`),
      err: "",
      code: 0,
    },
  );
  expect((await xmatch("filter *", { input: lines(quoted[0]) })).err).toContain("core.quotePath");
});

test.each([
  ["filter -v --dialect globstar secret/**", ["a/../secret/key", "secret//a", "pub/a"], "pub/a\n"],
  ["filter -v -f .gitignore", ["/repo/key/a", "pub/a"], "pub/a\n"],
  ["filter -q -v -f .gitignore", ["../key/a", "pub/a"], ""],
  ["filter -v -f .gitignore", ["C:/out", "pub/a"], "pub/a\n"],
  ["filter -v --dialect mqtt a/secret", ["a/#", "a/b"], "a/b\n"],
  ["diff --names - .gitignore .gitignore", ["a//b"], ""],
  ["lint --only invalid,unused --names - .gitignore", ["/a", "clé.pem", "key/a", "out"], ""],
])("%s never selects the first of %j, and ends as an error", async (args, names, out) => {
  expect(await xmatch(args, { files, input: lines(...names) })).toEqual({
    out,
    err: expect.stringMatching(/^xmatch: \(standard input\):1: .* is not (valid in|a path) .*\n$/),
    code: 2,
  });
});

test("a blank name and the root are left out without an error", async () => {
  expect(await xmatch("filter -v -f .gitignore", { files, input: lines("", ".", "./", "a") })).toEqual({
    out: "a\n",
    err: "",
    code: 0,
  });
});

test.skipIf(process.platform === "win32").each([["key\\a", "backslash"]])(
  "off Windows, %s is matched as it is, with one warning",
  async (name, words) => {
    const { out, err } = await xmatch("filter -v -f .gitignore", { files, input: lines(name, name) });
    expect([out, err]).toEqual([
      lines(name, name),
      expect.stringMatching(new RegExp(`^xmatch: .*${words}.*\n$`)),
    ]);
  },
);

test("a NUL ends the input as an error", async () => {
  expect(await xmatch("filter *", { input: "a\nb\0c\0\nd\n" })).toEqual({
    out: "a\n",
    err: expect.stringMatching(/:2: .*-z.*UTF-16/),
    code: 2,
  });
});
