import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll, textOf } from "../../../../tools/testing/index.js";
import {
  compareRules,
  compile,
  compileCapture,
  compileDecision,
  compileExplanation,
  compileExpression,
  compileList,
  compilePruner,
  escapePattern,
  gitignore,
  lintRules,
  nestGitignore,
  patternMap,
} from "../index.js";

const hasGit = !spawnSync("git", ["--version"]).error;

// The project's own two commands need only Node, so this test runs wherever git is installed, as it is in CI.
test.runIf(hasGit || process.env.CI)(
  "generated files, nested ones included, get the answers of real git",
  () => {
    const root = mkdtempSync(join(tmpdir(), "gitignore-"));
    const env = { PATH: process.env.PATH, HOME: root, GIT_CONFIG_NOSYSTEM: "1" };
    const folders = ["a", "b", "a/a", "a/b[1]", "b/a", "a/a/b", "a/b[1]/a"];
    const files = ["", ...folders.map((folder) => `${folder}/`)].flatMap((folder) =>
      ["c", "c.log", "a b", "#c", "-"].map((name) => folder + name),
    );
    const places = ["", "a", "a/b[1]"];
    const segment = fc.constantFrom(
      ..."a a b c * * ** ? *.log c* [a-c] [!a]* [c-a] [[:punct:]]* b\\[1] \\#c [ . {a,b}".split(" "),
      "a b",
      "a\\ b",
    );
    const line = fc
      .tuple(
        fc.constantFrom("", "", "!", "/", "!/", "#"),
        fc.array(segment, { minLength: 1, maxLength: 3 }),
        fc.constantFrom("", "", "/", " ", "\r"),
      )
      .map(([start, segments, end]) => start + segments.join("/") + end);
    try {
      execFileSync("git", ["init", "-q"], { cwd: root, env });
      for (const file of files) {
        mkdirSync(join(root, dirname(file)), { recursive: true });
        writeFileSync(join(root, file), "");
      }
      const check = (contents) => {
        for (const [i, place] of places.entries())
          writeFileSync(join(root, place, ".gitignore"), `${contents[i].join("\n")}\n`);
        const input = [...folders, ...files].join("\0");
        const { stdout } = spawnSync("git", ["check-ignore", "-z", "-v", "-n", "--stdin"], {
          cwd: root,
          env,
          input,
          encoding: "utf8",
        });
        const expected = Array.from(
          stdout.matchAll(/([^\0]*)\0(\d*)\0[^\0]*\0[^\0]*\0/g),
          ([, file, number]) => file && `${file}:${number}`,
        );

        const labels = places.flatMap((place, i) =>
          contents[i].map((_, k) => `${place && `${place}/`}.gitignore:${k + 1}`),
        );
        const decide = compileDecision(
          places.flatMap((place, i) => nestGitignore(place, contents[i])),
          gitignore,
        );
        expect(
          [...folders.map((folder) => `${folder}/`), ...files].map(
            (path) => labels[decide(path)?.index] ?? "",
          ),
        ).toEqual(expected);
      };
      forAll(fc.array(fc.array(line, { maxLength: 5 }), { minLength: 3, maxLength: 3 }), check, 150);
    } finally {
      rmSync(root, { recursive: true });
    }
  },
);

test.each([
  [[".vscode/", "!.vscode/tasks.json"], [["blocked", 1, 0]]],
  [["*.log", "!src/keep.log"], []],
  [["*", "!*/", "!*.c"], []],
  [["!.env", ".env"], [["overridden", 0, 1]]],
  [["dist/", "dist/a.js"], [["overridden", 1, 0]]],
  [
    ["*.log", "x.log", "!nothing"],
    [
      ["redundant", 1, 0],
      ["redundant", 2, undefined],
    ],
  ],
  [
    ["*.log", "!x.log", "x.log"],
    [
      ["overridden", 1, 2],
      ["redundant", 2, 0],
    ],
  ],
])("the findings for %j are %j", (lines, expected) => {
  expect(lintRules(lines, gitignore).map(({ kind, index, by }) => [kind, index, by])).toEqual(expected);
});

test.each([
  ["./dist", ". or .."],
  ["a//b", "//"],
  ["a[b", "never closed"],
  ["[[:word:]]", "POSIX"],
  ["a\\", "backslash"],
  ["!", "empty"],
  ["/", "empty"],
  ["[.]", "no valid path"],
])("the line %j is invalid, and stays so when it is nested", (line, reason) => {
  const expected = [
    { kind: "invalid", index: 1, rule: expect.any(String), reason: expect.stringContaining(reason) },
  ];
  expect(lintRules(["# comment", line], gitignore)).toEqual(expected);
  expect(lintRules(nestGitignore("web", ["", line]), gitignore)).toEqual(expected);
});

test("a file as it is saved gives the same answers, and no line throws", () => {
  const decide = compileDecision("\ufeff*.log  \r\n\r\n!keep\\ \r\n".split("\n"), gitignore);
  expect(["./a.log", "keep "].map((path) => decide(path).rule)).toEqual(["*.log", "!keep\\ "]);
  expect(["", ".", "./", null].map(decide)).toEqual(Array(4).fill(undefined));
  forAll(fc.array(textOf("a/*?[]!\\:-# ."), { maxLength: 3 }), (lines) => lintRules(lines, gitignore), 500);
});

test("an answer does not depend on the path before it", () => {
  const lines = ["/a/b/", "c", "!/a/c"];
  const paths = ["a/b/x", "a/b/", "a/bc", "a/c", "a/c/c", "a/", "a/b", "./a/b/y", "ab/c"];
  const isIgnored = compileList(lines, gitignore);
  for (const first of paths) {
    for (const path of paths)
      expect([first, path].map(isIgnored)[1]).toBe(compileList(lines, gitignore)(path));
  }
});

test("a deep path takes linear time", () => {
  const isIgnored = compileList(["**/a/**/b/**/c", "!keep/"], gitignore);
  expect(["d", "c/d"].map((end) => isIgnored("a/b/".repeat(100_000) + end))).toEqual([false, true]);
});

test("only the functions on lists take it, and only with ignoreCase", () => {
  for (const call of [compile, compileExpression, compileExplanation, compileCapture, escapePattern]) {
    expect(() => call("a", gitignore)).toThrow(/compileList/);
  }
  for (const call of [patternMap, compilePruner]) expect(() => call([], gitignore)).toThrow(/compileList/);
  expect(() => compileList("a\nb", gitignore)).toThrow(/lines/);
  expect(() => compareRules("a", "b", gitignore)).toThrow(/lines/);
  for (const option of [{ escape: "~" }, { ordered: false }, { delimiter: "." }]) {
    expect(() => compileList([], { ...gitignore, ...option })).toThrow(RangeError);
  }
  expect(compileList(["*.[l]og"], { ...gitignore, ignoreCase: true })("A.LOG")).toBe(true);
});

test.each(["../a", "/a", "a//b", "a/./b"])("nestGitignore refuses the folder %j", (folder) => {
  expect(() => nestGitignore(folder, [])).toThrow(RangeError);
});

test.each(["/repo/.env", "a/../.env", "../.env", "a//.env"])(
  "%s is an error, since false would let it out",
  (path) => {
    expect(() => compileList([".env"], gitignore)(path)).toThrow(/relative to the root/);
  },
);

test("a line is one line, and its pattern has the usual limit", () => {
  expect(() => compileList(["out/\n*.log"], gitignore)).toThrow(/split/);
  const long = "a".repeat(65_537);
  expect(() => compileList([`!${long}`], gitignore)).toThrow(
    expect.objectContaining({ code: "too-long", offset: 65_537 }),
  );
  expect(compileList([`# ${long}`, "a"], gitignore)("a")).toBe(true);
});
