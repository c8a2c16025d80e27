import fc from "fast-check";
import { expect, test } from "vitest";
import { allTexts, forAll, slowCodeowners, slowGitignore } from "../../../../tools/testing/index.js";
import { NAMES } from "../names.test-setup.js";
import { readRuleFile } from "../rules/readRuleFile.js";
import { syntaxOf } from "../rules/Syntax.js";
import { FORMATS } from "../tools/index.js";
import { applyEdits } from "./Edit.js";
import { findingsOf } from "./findingsOf.js";

const lint = (dialect, lines) =>
  findingsOf(readRuleFile(lines.join("\n"), syntaxOf({ format: FORMATS[dialect] }), NAMES), "rules").findings;
const edited = (lines, edits) => applyEdits(lines.join("\n"), edits, /\n/).split("\n");
const FILES = allTexts(["a/", "b/", "ab/", "x/"], 4)
  .slice(1)
  .map((path) => path.slice(0, -1));
const names = fc.array(fc.constantFrom("a", "a", "a", "b", "*", "a*"), { minLength: 1, maxLength: 3 });
const linesOf = (starts, ends) =>
  fc.array(
    fc
      .tuple(fc.constantFrom(...starts), names, fc.constantFrom("", "/"), fc.constantFrom(...ends))
      .map(([start, path, ...rest]) => start + path.join("/") + rest.join("")),
    { minLength: 2, maxLength: 5 },
  );

test.each([
  ["gitignore", slowGitignore, linesOf(["", "/", "!", "!/"], [""]), ["blocked", "overridden", "redundant"]],
  [
    "codeowners",
    slowCodeowners,
    linesOf(["", "/"], [" @one", " @one", " @two", ""]),
    ["overridden", "redundant"],
  ],
])(
  "in %s, applying the edits of a finding does what it promises",
  (dialect, read, arbitrary, expectedKinds) => {
    const kinds = new Set();
    const check = (lines) => {
      const findings = lint(dialect, lines);
      const isMeant = slowGitignore(
        findings.filter(({ kind }) => kind === "blocked").map(({ pattern }) => pattern.slice(1)),
      );
      for (const { kind, line, pattern, edits } of findings.filter((each) => each.edits)) {
        kinds.add(kind);
        const now = edited(lines, edits);
        const [before, after] = [lines, now].map(read);
        const changed = FILES.filter((path) => (before(path)?.result ?? "") !== (after(path)?.result ?? ""));
        expect(changed.filter((path) => kind !== "blocked" || !isMeant(path))).toEqual([]);
        if (kind !== "blocked") expect(edits).toContainEqual({ line, lines: [] });
        else
          expect(
            FILES.flatMap((path) => [path, `${path}/`]).some((path) => now[after(path)?.index] === pattern),
          ).toBe(true);
      }
    };
    forAll(arbitrary, check, 250);
    expect([...kinds].sort()).toEqual(expectedKinds);
  },
);

test("a deletion takes along every line that it depends on", () => {
  const finding = lint("codeowners", ["* @core", "/db/a/ @ann", "/db/b/ @bob", "/db/ @core"]).at(-1);
  expect([finding.edits.map(({ line }) => line), finding.advice]).toEqual([
    [2, 3, 4],
    expect.stringMatching(/^delete lines 2, 3 and 4$/),
  ]);
});

test("only the first 20 findings that need a check get edits", () => {
  const lines = Array.from({ length: 22 }, (_, i) => [`/p${i}/`, `!/p${i}/keep`]).flat();
  const findings = lint("gitignore", [...lines, "a", "a"]);
  expect(findings.filter(({ edits }) => !edits).map(({ line }) => line)).toEqual([42, 44, 45]);
  expect(findings[21].advice).toMatch(/^no edit was checked/);
});

test("the last entry without ! stays in a workflow", () => {
  expect(lint("workflow", ["- a", "- '!*'"]).map(({ line, edits }) => [line, edits])).toEqual([
    [1, undefined],
    [2, undefined],
  ]);
});

test("edits keep the line breaks and the byte-order mark", () => {
  const edits = [
    { line: 1, lines: [] },
    { line: 3, lines: ["c", "d"] },
  ];
  expect(applyEdits("\ufeffa\r\nIcon\r\r\nb", edits, /\r?\n/)).toBe("\ufeffIcon\r\r\nc\r\nd");
});

test.each([
  [["*.log", "debug.log"], "delete it"],
  [
    ["config/", "app/config/key.yml"],
    "it is still needed if another ignore file has a ! line for its folder or its matches",
  ],
  [["*.log", "!Keep.log", "keep.log"], "it is still needed where git ignores case, as on macOS and Windows"],
  [["*.log", "# xmatch-ignore", "a.log"], "there is no edit, because the line has an xmatch-ignore comment"],
])("the advice on the last line of the .gitignore %j", (lines, advice) => {
  expect(lint("gitignore", lines).at(-1)).toMatchObject({ line: lines.length, advice });
});

test("a deletion in a .gitignore changes nothing, whatever lines stand before and after the file's own", () => {
  const lines = linesOf(["", "/", "!", "!/"], [""]);
  let deletions = 0;
  const check = ([own, above, below]) => {
    for (const { edits } of lint("gitignore", own).filter((each) => each.edits && each.kind !== "blocked")) {
      deletions++;
      const [before, after] = [own, edited(own, edits)].map((each) =>
        slowGitignore([...above, ...each, ...below]),
      );
      expect(FILES.filter((path) => !before(path)?.result !== !after(path)?.result)).toEqual([]);
    }
  };
  forAll(fc.tuple(lines, lines, linesOf(["!", "!/"], [""])), check, 150);
  expect(deletions).toBeGreaterThan(20);
});
