import { expect, test } from "vitest";
import { xmatch } from "./xmatch.test-setup.js";

test.each([
  [".helmignore", "a", /--dialect.*--verbatim/],
  [".github/workflows/ci.yml", "on: push", /xmatch check.*--dialect workflow/],
  [".npmignore", "conf/\n!conf/public.json", /:2: .*npm pack --dry-run/],
  [".gitattributes", "*.mp4 filter=lfs", /no list of rules/],
  [".npmignore", "*.{log,tmp}", /braces/],
])("%s with %j is not read as something that it is not", async (name, text, reason) => {
  expect(await xmatch(["lint", name], { files: { [name]: text } })).toEqual({
    out: "",
    err: expect.stringMatching(reason),
    code: 2,
  });
});

test("a folder is an error that names check", async () => {
  expect((await xmatch("lint .")).err).toContain("xmatch check");
});

test("a flag chooses the syntax, and some tools ignore case", async () => {
  const setting = { files: { ".helmignore": "-v*\n", ".prettierignore": "*.LOG\n" }, input: "-v\na.log\n" };
  expect(
    await Promise.all(
      ["--verbatim -f .helmignore", "-f .prettierignore"].map(
        async (flags) => (await xmatch(`filter ${flags}`, setting)).out,
      ),
    ),
  ).toEqual(["-v\n", "a.log\n"]);
});
