import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, symlinkSync, utimesSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, writeFiles } from "../../../../tools/testing/index.js";
import { xmatch } from "../xmatch.test-setup.js";

const env = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: process.platform === "win32" ? "NUL" : devNull,
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_CEILING_DIRECTORIES: tmpdir(),
};
const git = (cwd, command) =>
  execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.test", ...command.split(" ")], {
    cwd,
    env,
    stdio: "pipe",
  });
const check = (cwd, ...flags) => xmatch(["check", ...flags], { cwd, env });
const rowsOf = async (cwd, ...flags) =>
  (await check(cwd, "--json", ...flags)).out
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
const placesOf = async (cwd, ...flags) =>
  (await rowsOf(cwd, ...flags)).map(({ file, line, kind }) => `${file}:${line} ${kind}`);

function repositoryWith(files) {
  const folder = folderWith(files);
  for (const command of ["init -q -b main", "add -A", "commit -qm Start"]) git(folder, command);
  return folder;
}

test("without git, it says so", async () => {
  expect(await xmatch("check", { env: { PATH: folderWith() } })).toEqual({
    out: "",
    err: expect.stringContaining("needs git"),
    code: 2,
  });
});

describe.skipIf(spawnSync("git", ["--version"]).error)("with git", () => {
  const OWNED = { CODEOWNERS: "/src/ @a\n/gone/ @b\n", "src/a": "" };

  test("outside a repository, it says so", async () => {
    expect(await check(folderWith())).toEqual({
      out: "",
      err: expect.stringContaining("git repository"),
      code: 2,
    });
  });

  test("a repository without commits is checked, from any folder", async () => {
    const folder = folderWith(OWNED);
    git(folder, "init -q");
    expect(await check(join(folder, "src"))).toEqual({
      out: expect.stringMatching(/^CODEOWNERS:2: \/gone\/ @b matches no file.*\n$/),
      err: "xmatch: checked 2 rules against 2 files\n",
      code: 1,
    });
    expect(await check(folder, "--base", "main")).toMatchObject({ out: "", code: 2 });
  });

  test("a linked work tree has its own files", async () => {
    const [folder, linked] = [repositoryWith(OWNED), join(folderWith(), "linked")];
    execFileSync("git", ["worktree", "add", "-q", linked], { cwd: folder, env });
    writeFiles(linked, { "gone/a": "" });
    rmSync(join(linked, "src"), { recursive: true });
    expect([await placesOf(folder), await placesOf(folder, linked)]).toEqual([
      ["CODEOWNERS:2 unmatched"],
      ["CODEOWNERS:1 unmatched"],
    ]);
  });

  test("--only and --exclude leave findings out", async () => {
    const folder = repositoryWith({
      ...OWNED,
      "a/.gitignore": "./a",
      "b/.gitignore": "./a",
      "c/.gitignore": "./a",
    });
    expect(await placesOf(folder, "--only", "invalid", "--exclude", "a/**", "--exclude", "b/**")).toEqual([
      "c/.gitignore:1 invalid",
    ]);
  });

  test("a rule file with a merge conflict is skipped", async () => {
    const folder = repositoryWith({ ".gitignore": "a\n" });
    for (const start of ["checkout -qb other", "checkout -q main"]) {
      git(folder, start);
      writeFiles(folder, { ".gitignore": `./${start}\n` });
      git(folder, "commit -qam Change");
    }
    expect(() => git(folder, "merge other")).toThrow();
    expect(await check(folder)).toMatchObject({ out: expect.stringContaining("merge conflict"), code: 0 });
  });

  test.skipIf(process.platform === "win32")("a link is not followed, and a name stays text", async () => {
    const folder = repositoryWith({ "::a,b%\n/.gitignore": "./##[error]\x1b" });
    symlinkSync(join(folderWith({ secret: "hidden words" }), "secret"), join(folder, "CODEOWNERS"));
    const [text, github] = [(await check(folder)).out, (await check(folder, "--github")).out];
    expect(text).toMatch(/^\\u003a:a,b%\\n\/.gitignore:1: .*\nCODEOWNERS:1: .*symbolic link.*\n$/);
    expect(github).toMatch(
      /^::error file=%3A%3Aa%2Cb%25%0A\/.gitignore,line=1,title=xmatch invalid::.*\n::notice file=CODEOWNERS,.*\n$/,
    );
    for (const unwanted of ["hidden", "##[", "\x1b"]) expect(text + github).not.toContain(unwanted);
  });

  test("--base reports what a change broke and what it does, and writes nothing", async () => {
    const CI = ".github/workflows/ci.yml";
    const folder = repositoryWith({
      [CI]: "on:\n  push:\n    paths: [tools/build.sh, stale/**]\n",
      CODEOWNERS: "* @all\n/db/ @data\n/gone/ @old\n",
      "web/.gitignore": "/.env\n",
      "tools/build.sh": "make all\n",
      "db/a.sql": "select 1;\n",
      "db/b.sql": "select 2;\n",
    });
    git(folder, "mv tools bin");
    git(folder, "mv CODEOWNERS .github/CODEOWNERS");
    writeFiles(folder, {
      ".github/CODEOWNERS": "* @all\n/db/ @data\n/gone/ @new\n*.sql @sql\n",
      "web/.gitignore": "",
    });
    utimesSync(join(folder, "db/a.sql"), 1e9, 1e9);
    const index = readFileSync(join(folder, ".git/index"));

    expect(await rowsOf(folder, "--base", "main")).toMatchObject([
      {
        file: CI,
        kind: "unmatched",
        pattern: "tools/build.sh",
        message: expect.stringContaining("renames tools/build.sh to bin/build.sh"),
      },
      {
        file: ".github/CODEOWNERS",
        line: 4,
        kind: "changed",
        count: 2,
        example: "db/a.sql",
        before: { line: 2 },
        after: { line: 4 },
      },
      {
        file: "web/.gitignore",
        line: 1,
        kind: "changed",
        pattern: "/.env",
        example: "web/.env",
        after: null,
      },
    ]);
    expect(readFileSync(join(folder, ".git/index"))).toEqual(index);
  });

  test("a base that git cannot find is an error that says how to fetch it", async () => {
    const folder = repositoryWith(OWNED);
    expect(await check(folder, "--base=--output=written")).toEqual({
      out: "",
      err: expect.stringContaining("fetch"),
      code: 2,
    });
    expect(existsSync(join(folder, "written"))).toBe(false);
  });
});
