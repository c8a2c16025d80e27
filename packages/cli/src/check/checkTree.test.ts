import { expect, test } from "vitest";
import { checkTree } from "./checkTree.js";
import { listsOf } from "./listsOf.js";
import { inOrder } from "./Report.js";

const CI = ".github/workflows/ci.yml";
const LABELER = ".github/labeler.yml";
const PATHS = [
  "README.md",
  "src/a.ts",
  "src/db/schema.sql",
  "src/main.go",
  "tests/a.ts",
  "docs/guide/a.md",
  "app/[id]/page.tsx",
];
const workflow = (...entries) => [
  "on:",
  "  push:",
  "    paths:",
  ...entries.map((entry) => `      - ${entry}`),
];

async function reportsFor(files, more = []) {
  const read = async (paths) =>
    paths.map((path) => (Array.isArray(files[path]) ? Buffer.from(files[path].join("\n")) : files[path]));
  const tree = {
    files: [...Object.keys(files), ...PATHS, "vendor/lib", ...more],
    submodules: new Set(["vendor/lib"]),
    read,
  };
  return inOrder(checkTree(await listsOf(tree)));
}

const brief = ({ line, kind, suggestion }) => [line, kind, suggestion].filter(Boolean).join(" ");

test.each([
  ["./src/**", "invalid src/**"],
  ["docs/", "invalid docs/**"],
  ["!docs/**", "invalid"],
  ["tests", "unmatched tests/**"],
  ["'*.go'", "unmatched **/*.go"],
  ["src/*.{js,ts}", "unmatched src/*.ts"],
  ["vendor/lib/**", "unmatched vendor/lib"],
  ["schema.sql", "unmatched src/db/schema.sql"],
  ["page.tsx", "unmatched app/\\[id\\]/page.tsx"],
  ["'!test/**'", "unmatched !tests/**"],
  [".github/workflows/old.yml", `unmatched ${CI}`],
  ["a.ts", "unmatched"],
  ["v[0-9]+/**", "skipped"],
])("in a workflow, %s is %s", async (entry, expected) => {
  expect((await reportsFor({ [CI]: workflow("README.md", entry) })).map(brief)).toEqual([`5 ${expected}`]);
});

test.each([
  [
    "a clean repository",
    {
      [CI]: workflow("src/**", "src/**", "'!**.md'", "'**/*.mjs'"),
      CODEOWNERS: ["* @a", "/vendor/lib/ @a"],
      ".gitignore": ["*.log", "a.log", "!.env"],
    },
    [],
  ],
  ["only exclusions", { [CI]: workflow("'!docs/**'", "'!tests/**'") }, ["4 invalid"]],
  ["an exclusion before its rule", { [CI]: workflow("'!src/db/**'", "src/**") }, ["4 overridden"]],
  [
    "a filter that is used twice",
    { [CI]: ["on:", "  push:", "    paths: &all [gone]", "  pull_request:", "    paths: *all"] },
    ["3 unmatched"],
  ],
  ["YAML that does not parse", { [CI]: ["on: push", "jobs:", "  a: [b", ""] }, ["3 unread"]],
  [
    "owners",
    { CODEOWNERS: ["/src/db/ @data", "/src/ @core", "/guide/ @docs", "/test/ qa", "./src/a.ts @a"] },
    ["1 overridden", "3 unmatched /docs/guide/", "4 invalid", "5 invalid /src/a.ts"],
  ],
  [
    "a second CODEOWNERS",
    { CODEOWNERS: ["* @a"], "docs/CODEOWNERS": ["/gone/ @a"], "lib/CODEOWNERS": ["/gone/ @a"] },
    ["1 unread"],
  ],
  ["GitLab's sections", { CODEOWNERS: ["/gone/ @a", "[Docs] @a"] }, ["2 skipped"]],
  [
    "a .gitignore",
    { "web/.gitignore": ["./dist", ".env # keys", "out/", "!out/keep"] },
    ["1 invalid", "2 suspect", "4 blocked"],
  ],
  [
    "UTF-16",
    { ".gitignore": Buffer.from("\ufeffbin", "utf16le"), ".dockerignore": Buffer.from("bin", "utf16le") },
    ["1 unread", "1 unread"],
  ],
  ["a file that the tree cannot read", { ".gitignore": "it is a link" }, ["1 skipped"]],
  [
    "the labeler",
    {
      [LABELER]: [
        "max: 3",
        "a: gone/**",
        "b:",
        "- changed-files:",
        "  - any-glob-to-any-file: ['!src/+(x)/**', './src/**', '{a']",
        "- head-branch: ['^fix']",
      ],
    },
    ["2 unmatched", "5 invalid src/**", "5 unmatched", "5 skipped"],
  ],
  ["another labeler", { [LABELER]: ["labels:", "- label: a", "  title: gone"] }, ["1 skipped"]],
  [
    "issue-labeler",
    { [LABELER]: ["bug: ['(crash)']"], [CI]: ["jobs: { a: { uses: github/issue-labeler@v3 } }"] },
    ["1 skipped"],
  ],
  [
    "xmatch-ignore",
    {
      CODEOWNERS: ["# xmatch-ignore: planned", "/next/ @a", "/later/ @a # xmatch-ignore", "/gone/ @a"],
      ".gitignore": ["a # xmatch-ignore"],
    },
    ["1 suspect", "4 unmatched"],
  ],
])("%s", async (_, files, expected) => {
  expect((await reportsFor(files)).map(brief)).toEqual(expected);
});

test.each([
  [
    ["node_modules/", ".env"],
    ["web/package.json", "api/.env.example"],
    ["1 root-only **/node_modules/", "2 root-only **/.env"],
  ],
  [["__pycache__"], ["app/a.py"], ["1 root-only **/__pycache__"]],
  [["node_modules"], ["package.json"], []],
  [["/node_modules"], ["web/package.json"], []],
  [["node_modules", "web"], ["web/package.json"], []],
  [["node_modules", "*/node_modules"], ["web/package.json"], []],
  [[".env"], ["api/.env.example", "api/.env"], []],
])("the .dockerignore %j beside %j", async (lines, more, expected) => {
  expect((await reportsFor({ ".dockerignore": lines }, more)).map(brief)).toEqual(expected);
});

test("a message says what is wrong, what follows, and what to try", async () => {
  const reports = await reportsFor({
    [CI]: workflow("test/**"),
    CODEOWNERS: ["/src/db/   @data", "/src/ @core"],
  });
  expect(reports.map(({ message }) => message)).toEqual([
    "test/** matches no file, so it never starts the workflow; did you mean tests/**?",
    "/src/db/ @data is overridden by /src/ @core on line 2, so it never asks its owners for a review; delete it, or if it should apply, move it below line 2",
  ]);
});
