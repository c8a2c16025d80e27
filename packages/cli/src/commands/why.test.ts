import { readFileSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, writeFiles } from "../../../../tools/testing/index.js";
import { env, git, hasGit, repositoryWith } from "../git/git.test-setup.js";
import { xmatch } from "../xmatch.test-setup.js";

const CI = ".github/workflows/ci.yml";
const SHOP = {
  [CI]: "on:\n  push:\n    paths: [web/**]\n",
  CODEOWNERS: "/web/ @web\n",
  ".gitignore": "out/\n",
  "web/a.ts": "a\n",
  "web/b.ts": "b\n",
};

async function rowsOf(cwd, args, input) {
  const { out, err, code } = await xmatch(["why", "--json", ...args], { cwd, env, input });
  expect([err, code]).toEqual(["", 0]);
  return out.trim().split("\n").map(JSON.parse);
}

describe.skipIf(!hasGit)("with git", () => {
  test("the text is grouped by tool, and a name stays text", async () => {
    expect(await xmatch(["why", "web/a.ts", "out/\x1b##["], { cwd: repositoryWith(SHOP), env })).toEqual({
      out: `git
  ignored for out/\\u001b##\\u005b: .gitignore:1 (out/)
  not ignored: for web/a.ts: no line matches
Code owners
  owned by @web for web/a.ts: CODEOWNERS:1 (/web/ @web)
  no owner: CODEOWNERS (for out/\\u001b##\\u005b: no line matches)
Workflows
  starts on push for web/a.ts: ${CI}:3 (web/**)
`,
      err: "",
      code: 0,
    });
  });

  test("--json", async () => {
    expect(await rowsOf(repositoryWith(SHOP), ["--only", "workflow,gitignore", "web/a.ts"])).toEqual([
      { tool: "gitignore", result: false, paths: ["web/a.ts"], rule: null },
      {
        tool: "workflow",
        file: CI,
        name: "push",
        result: true,
        paths: ["web/a.ts"],
        rule: { file: CI, line: 3, pattern: "web/**" },
      },
    ]);
  });

  test("paths are given as to git", async () => {
    const folder = repositoryWith(SHOP);
    const pathsFor = async (args, input) =>
      (await rowsOf(join(folder, "web"), ["--only", "codeowners", ...args], input)).flatMap(
        ({ paths }) => paths,
      );
    expect(await pathsFor(["a.ts", "../web/./new", join(folder, "web/c")])).toEqual([
      "web/a.ts",
      "web/new",
      "web/c",
    ]);
    expect(await pathsFor([".", "empty/"])).toEqual(["web/a.ts", "web/b.ts", "web/empty/x"]);
    expect(await pathsFor(["-"], 'a.ts\r\n\n"\\303\\251"\n')).toEqual(["web/a.ts", "web/é"]);
    expect(await xmatch("why ../a", { cwd: folder, env })).toEqual({
      out: "",
      err: expect.stringContaining("outside"),
      code: 2,
    });
  });

  test.skipIf(process.platform === "win32")("the repository may be reached through a link", async () => {
    const link = join(folderWith(), "link");
    symlinkSync(repositoryWith(SHOP), link);
    expect(await rowsOf(link, ["--only", "codeowners", "web/a.ts"])).toMatchObject([{ paths: ["web/a.ts"] }]);
  });

  test("git's own settings and exclude file count", async () => {
    const folder = repositoryWith(SHOP);
    git(folder, "config core.ignoreCase true");
    writeFiles(folder, { ".git/info/exclude": "notes\n" });
    const rows = await rowsOf(folder, ["--only", "gitignore", "OUT/a", "notes"]);
    expect(rows.map(({ rule }) => rule.file)).toEqual([".gitignore", ".git/info/exclude"]);
  });

  test("--base asks about the files that changed, by the owners of the base, and writes nothing", async () => {
    const folder = repositoryWith(SHOP);
    git(folder, "mv web/a.ts a.ts");
    writeFiles(folder, { CODEOWNERS: "* @new\n", "web/c.ts": "" });
    utimesSync(join(folder, "web/b.ts"), 1e9, 1e9);
    const index = readFileSync(join(folder, ".git/index"));
    expect(await rowsOf(folder, ["--only", "codeowners", "--base", "main"])).toMatchObject([
      { result: [], paths: ["CODEOWNERS", "a.ts"] },
      { result: ["@web"], paths: ["web/a.ts", "web/c.ts"] },
    ]);
    expect(readFileSync(join(folder, ".git/index"))).toEqual(index);
  });

  test("a repository without rules says so", async () => {
    expect(await xmatch("why a", { cwd: repositoryWith({ a: "" }), env })).toEqual({
      out: "",
      err: expect.stringContaining("no tool"),
      code: 0,
    });
  });
});
