import { expect, test } from "vitest";
import { job, messagesFor, whyFor } from "../repository.test-setup.js";

const labels = (ref, ...lines) => ({
  ...job(`- uses: actions/labeler@${ref}`),
  ".github/labeler.yml": lines,
});
const under = (key, globs, name = "core") => [`${name}:`, "- changed-files:", `  - ${key}: ${globs}`];
const ANY = "any-glob-to-any-file";
const HASH = "5123456789abcdef0123456789abcdef01234567";

test.each([
  [
    "globs",
    labels(
      "v6",
      "max: 3",
      ...under(ANY, "['./src/**', 'app/\\[id\\]/**', '{a', 'test/**']"),
      "- head-branch: ['^fix']",
    ),
  ],
  [
    "the old format",
    labels("v4", "a: gone/**", "b:", "- any: ['src/**', '!src/lost/**']", "c: [src/**, '!src/db/**']"),
  ],
  ["the old format under a new version", labels(`${HASH} # v6.1.0`, "a: [src/**]", "b: [docs/**]")],
  ["the old format under an unknown version", labels(HASH, "a: [src/**]")],
  ["the new format under v4", labels("v4", ...under(ANY, "src/**"))],
  ["a misspelt key", labels("v5", ...under("any-globs-to-any-file", "src/**"))],
  ["a bare glob", labels("v5", "core:", "- changed-files: [src/**]")],
  ["an unquoted star", labels("v5", ...under(ANY, "*.md"))],
  ["changed-files as a mapping", labels("v5", "core:", "- changed-files:", `    ${ANY}: src/**`)],
  ["an exclusion that labels everything", labels("v5", ...under(ANY, "[src/**, '!src/db/**']"))],
  [
    "globs that no one file can match",
    labels("v5", ...under("all-globs-to-any-file", "[src/**, '**/*.ts', docs/**]")),
  ],
  ["a list that is not indented", labels("v5", ...under(ANY, "["), '"gone/**"', "]")],
  ["a file that nothing runs", { ".github/labeler.yml": ["a: gone/**"] }],
  [
    "a file elsewhere",
    {
      ...job("- uses: actions/labeler@v4", "  with: { configuration-path: ci/labels.yml }"),
      "ci/labels.yml": ["a: gone/**"],
    },
  ],
  [
    "a changed label",
    labels("v5", ...under(ANY, "src/*")),
    { before: labels("v5", ...under(ANY, "src/a.ts")) },
  ],
])("%s", (_, files, settings) => {
  expect(messagesFor(files, settings)).toMatchSnapshot();
});

test("a label is judged on all paths together, and a branch is never guessed", () => {
  const files = labels(
    "v6",
    ...under(ANY, "[docs/**, src/**]", "any-any"),
    ...under("all-globs-to-any-file", "[src/**, '!**/*.go']", "all-any"),
    ...under("any-glob-to-all-files", "[src/**, docs/**]", "any-all"),
    ...under("all-globs-to-all-files", "['**/*.*', '!docs/**']", "all-all"),
    ...under(ANY, "'(src|lib)/**'", "literal"),
    ...["branch:", "- head-branch: ['^fix']", "empty:", "- any: []"],
  );
  expect(whyFor("labeler", files, ["src/a.ts", "docs/a.md"])).toMatchSnapshot();
});

test("v4 skips dot files, and no version sees the old name of a renamed file", () => {
  const renamed = [
    { path: "src/a", status: "deleted", isOldName: true },
    { path: "lib/a", status: "added" },
  ];
  const answers = [
    whyFor("labeler", labels("v4", "core: src/**"), ["src/.env"]),
    whyFor("labeler", labels("v5", ...under(ANY, "src/**")), ["src/.env"]),
    whyFor("labeler", labels("v5", ...under(ANY, "src/**")), renamed),
  ];
  expect(answers.map(([line]) => line.startsWith("adds core"))).toEqual([false, true, false]);
});

test("3,000 aliases are resolved", () => {
  const aliases = Array.from({ length: 3000 }, (_, i) => `l${i}: *g`);
  expect(messagesFor(labels("v4", "first: &g [gone/**]", ...aliases))).toHaveLength(1);
});
