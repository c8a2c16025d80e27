import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, inShell } from "../../../tools/testing/index.js";
import { xmatch } from "./xmatch.test-setup.js";

async function fix(name, content, flags = []) {
  const cwd = folderWith({ [name]: content });
  const result = await xmatch(["lint", "--fix", ...flags, name], { cwd });
  expect(readdirSync(cwd)).toEqual([name]);
  return { ...result, bytes: readFileSync(join(cwd, name)) };
}

test("it deletes what is safe, and prints that and what is left", async () => {
  const { out, code, bytes } = await fix(
    ".gitignore",
    "*.log\ndebug.log\n.vscode/\n!.vscode/tasks.json\n!/.env\n",
  );
  expect([String(bytes), code]).toEqual(["*.log\n.vscode/\n!.vscode/tasks.json\n!/.env\n", 1]);
  expect(out.split("\n")).toEqual([
    ".gitignore:2: debug.log was redundant, and is deleted",
    expect.stringMatching(
      /^.gitignore:3: !.vscode\/tasks.json is blocked.*write \*\*\/.vscode\/\* on line 2$/,
    ),
    expect.stringMatching(/^.gitignore:4: !\/.env is redundant/),
    "",
  ]);
});

test.each([
  ["CODEOWNERS", "* @core\n/db/a/ @ann\n/db/b/ @bob\n/db/ @core\n", [], "* @core\n", 0],
  [
    ".gitignore",
    "config/\napp/config/key.yml\n*.log\na.log\n",
    [],
    "config/\napp/config/key.yml\n*.log\n",
    1,
  ],
  [".gitignore", "*.log\n!Keep.log\nkeep.log\n", [], "*.log\n!Keep.log\nkeep.log\n", 1],
  [".gitignore", "*.log\n# xmatch-ignore\na.log\nb\n", [], "*.log\n# xmatch-ignore\na.log\nb\n", 1],
  ["gitignore.txt", "docs/*.pdf\ndocs/private/*.pdf\n", [], "docs/*.pdf\ndocs/private/*.pdf\n", 0],
  ["r", "a*\nab # xmatch-ignore\nac\n", [], "a*\nab # xmatch-ignore\n", 1],
  ["r", "*\n!test*\ntest-utils\n", [], "*\n!test*\ntest-utils\n", 2],
  ["r", "a\nb\n!*\n", [], "b\n!*\n", 1],
  ["r", "a\na\n!b\n", ["--only", "idle"], "a\na\n", 0],
  ["r", "paths:\n  - a/** # all\n  - a/b\n", ["--dialect", "workflow"], "paths:\n  - a/** # all\n", 0],
  ["r", "paths: [a/**, a/b]\n", ["--dialect", "workflow"], "paths: [a/**, a/b]\n", 1],
  [".gitignore", "a\n\ufeffb\na\n", [], "a\n\ufeffb\na\n", 1],
])("%s with %j and %j becomes %j", async (name, before, flags, after, code) => {
  const result = await fix(name, before, flags);
  expect([String(result.bytes), result.code]).toEqual([after, code]);
});

test.each([
  ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["Latin-1 in a comment", (text) => Buffer.from(text, "latin1")],
])("it keeps the bytes of %s", async (_, encode) => {
  expect((await fix("r", encode("ab\r\n# café\ra*\nac\r\nb"))).bytes).toEqual(encode("# café\ra*\nb"));
});

test.skipIf(process.platform === "win32")("it keeps the mode, and follows a link", async () => {
  const cwd = folderWith({ real: "a\na\n" });
  chmodSync(join(cwd, "real"), 0o640);
  symlinkSync("real", join(cwd, "link"));
  expect(JSON.parse((await xmatch("lint --fix --json link", { cwd })).out)).toMatchObject({
    line: 2,
    fixed: true,
  });
  expect([readFileSync(join(cwd, "real"), "utf8"), statSync(join(cwd, "real")).mode & 0o777]).toEqual([
    "a\n",
    0o640,
  ]);
  expect(lstatSync(join(cwd, "link")).isSymbolicLink()).toBe(true);
});

test("a file with a second hard link is left alone", async () => {
  const cwd = folderWith({ r: "a\na\n" });
  linkSync(join(cwd, "r"), join(cwd, "other"));
  expect(await xmatch("lint --fix r", { cwd })).toEqual({
    out: "",
    err: expect.stringContaining("hard link"),
    code: 2,
  });
  expect(readFileSync(join(cwd, "r"), "utf8")).toBe("a\na\n");
});

// All files are read before the first is fixed, so a pipe holds the run between the two.
test.skipIf(process.platform === "win32").each([
  [
    "a write that falls short",
    "{ echo 1; seq 3000; } >r; cp r old; (ulimit -f 8; xmatch lint --fix r); echo $?; cmp r old; ls -A",
    "2\nold\nr\n",
    "too large",
  ],
  [
    "a save during the run",
    "mkfifo p; printf 'a\\na\\n' >r; { exec 3>p; echo b >>r; } & xmatch lint --fix r p; echo $?; cat r; ls -A",
    "2\na\na\nb\np\nr\n",
    "saved during the run",
  ],
  [
    "a pipe",
    "mkfifo p; printf 'a\\na\\n' >p & xmatch lint --fix p; echo $?; test -p p && ls -A",
    "2\np\n",
    "not a regular file",
  ],
  [
    "two files, with the output in a pipe",
    "printf 'a\\na\\n' | tee r >s; xmatch lint --fix r s | wc -l; cat r s",
    "2\na\na\n",
    "",
  ],
])("%s loses nothing", (_, script, out, reason) => {
  expect(inShell(script)).toEqual({ out, err: reason && expect.stringContaining(reason) });
});
