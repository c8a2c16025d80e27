import { expect, test } from "vitest";
import { formatOfFile } from "./formatOfFile.js";
import { xmatch } from "./xmatch.test-setup.js";

test.each([
  ["Node.GitIgnore", "gitignore"],
  [".git/info/exclude", "gitignore"],
  [".gitignore_global", "gitignore"],
  [".eslintignore", "gitignore"],
  ["api.Dockerfile.dockerignore", "dockerignore"],
  ["docs/CODEOWNERS.new", "codeowners"],
  ["ignore", undefined],
  ["CODEOWNERS.d/rules.txt", undefined],
])("%s is read as %s", (file, name) => {
  expect(formatOfFile(file, `/repo/${file}`)?.format.name).toBe(name);
});

test.each([
  [".helmignore", "a", /--dialect.*--verbatim/],
  [".github/workflows/ci.yml", "on: push", /xmatch check.*--dialect workflow/],
  [".npmignore", "conf/\n!conf/public.json", /:2: .*npm pack --dry-run/],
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
