import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, readFileSync, rmSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, writeFiles } from "../../../../tools/testing/index.js";
import { env, git, hasGit, repositoryWith } from "../git/git.test-setup.js";
import { xmatch } from "../xmatch.test-setup.js";

const check = (cwd, ...flags) => xmatch(["check", ...flags], { cwd, env });
const rowsOf = async (cwd, ...flags) =>
  (await check(cwd, "--json", ...flags)).out
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
const placesOf = async (cwd, ...flags) =>
  (await rowsOf(cwd, ...flags)).map(({ file, line, kind }) => `${file}:${line} ${kind}`);

test("without git, it says so", async () => {
  expect(await xmatch("check", { env: { PATH: folderWith() } })).toEqual({
    out: "",
    err: expect.stringContaining("needs git"),
    code: 2,
  });
});

describe.skipIf(!hasGit)("with git", () => {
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

  test("before the first commit, everything is new", async () => {
    const folder = folderWith(OWNED);
    git(folder, "init -q");
    expect(await placesOf(folder, "--base", "HEAD")).toEqual(["CODEOWNERS:2 unmatched"]);
  });

  test("in a hook of a linked work tree, a subfolder still belongs to its repository", async () => {
    const [folder, linked] = [repositoryWith({ ...OWNED, "web/a": "" }), join(folderWith(), "linked")];
    execFileSync("git", ["worktree", "add", "-q", linked], { cwd: folder, env });
    git(linked, "mv src lib");
    const GIT_DIR = String(git(linked, "rev-parse --absolute-git-dir")).trim();
    const hook = { ...env, GIT_DIR, GIT_INDEX_FILE: join(GIT_DIR, "index") };
    expect(await xmatch("check --base HEAD", { cwd: join(linked, "web"), env: hook })).toMatchObject({
      out: expect.stringMatching(/^CODEOWNERS:1: /),
      code: 1,
    });
  });

  test.skipIf(process.platform === "win32")(
    "a program named git in the repository is never run",
    async () => {
      const cwd = repositoryWith({ ...OWNED, git: "#!/bin/sh\nexit 7\n" });
      chmodSync(join(cwd, "git"), 0o755);
      // This is how Windows looks for a program.
      expect((await xmatch("check", { cwd, env: { ...env, PATH: `.:${env.PATH}` } })).code).toBe(1);
    },
  );

  test("the history says where a folder went, or that it was deleted, also through a merge", async () => {
    const folder = repositoryWith({
      CODEOWNERS: "/src/ @a\n/ui/ @b\n/api/ @c\n",
      "src/a": "a\n",
      "svc/b": "b\n",
      "ui/c": "c\n",
      "ux/d": "d\n",
      "api/e": "e\n",
    });
    const commands = [
      "checkout -qb topic",
      "mv src lib",
      "commit -qm Move",
      "checkout -q main",
      "merge -q --no-ff -m Merge topic",
      "rm -qr ui",
      "commit -qm Delete",
      "mv api app",
    ];
    for (const command of commands) git(folder, command);
    const [merge, deletion] = ["HEAD^", "HEAD"].map((ref) =>
      String(git(folder, `rev-parse ${ref}`)).slice(0, 7),
    );
    expect((await rowsOf(folder)).map(({ message }) => message.split(": ")[1])).toEqual([
      `commit ${merge} renamed src/a to lib/a; did you mean /lib/?`,
      `commit ${deletion} deleted ui/c; delete the line if nothing replaces its files`,
      "this change renames api/e to app/e; did you mean /app/?",
    ]);
  });

  test("ignored files on disk are found, also in ignored and in untracked folders", async () => {
    const folder = repositoryWith({
      ".gitignore": "out/\n!out/a/keep\n*.pem\n*.key\n",
      ".dockerignore": "*.pem\n*.key\n",
    });
    expect(await placesOf(folder)).toEqual([]);
    writeFiles(folder, { "out/a/keep": "", "new/deep/a.pem": "", "new/b": "", "only/a.key": "" });
    expect(await placesOf(folder)).toEqual([
      ".dockerignore:1 root-only",
      ".dockerignore:2 root-only",
      ".gitignore:2 blocked",
    ]);
  });

  test("a rule in Latin-1 gets the message that lint gives", async () => {
    const cwd = repositoryWith({ CODEOWNERS: Buffer.from("/caf\xe9/ @a\n", "latin1") });
    const reason = expect.stringMatching(/CODEOWNERS:1:.* not valid UTF-8 or UTF-16; save the file as UTF-8/);
    expect([(await check(cwd)).out, (await xmatch("lint CODEOWNERS", { cwd })).err]).toEqual([
      reason,
      reason,
    ]);
  });
});
