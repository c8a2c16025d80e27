import { expect, test } from "vitest";
import { xmatch } from "../../../../tools/testing/index.js";

const files = {
  rules: "s3:*\ns3:GetObject\ns3:List*\niam:DeleteRole\n! *:Delete*\n!kms:Decrypt\n",
  clean: "# none is dead\na\nb\n",
};

test("each finding names its line, and the other rule with its own", () => {
  expect(xmatch("lint clean rules", { files })).toEqual({
    out: `rules:2: s3:GetObject is shadowed by s3:* on line 1; delete it
rules:3: s3:List* is shadowed by s3:* on line 1; delete it
rules:4: iam:DeleteRole is excluded by ! *:Delete* on line 5; delete it, or narrow that line
rules:6: !kms:Decrypt is idle: no rule lets in a name that it excludes; delete it
`,
    err: "",
    code: 1,
  });
  expect(xmatch("lint clean", { files })).toEqual({ out: "", err: "", code: 0 });
});

test("--json", () => {
  const records = xmatch("lint --json rules", { files }).out.trim().split("\n").map(JSON.parse);
  expect(records.slice(2)).toEqual([
    {
      file: "rules",
      line: 4,
      pattern: "iam:DeleteRole",
      kind: "excluded",
      by: { pattern: "! *:Delete*", line: 5 },
    },
    { file: "rules", line: 6, pattern: "!kms:Decrypt", kind: "idle", by: null },
  ]);
});

test("a file that cannot be read, or a rule that is too hard, is an error, and the other files are still read", () => {
  expect(xmatch("lint gone rules", { files })).toMatchObject({
    out: expect.stringContaining("rules:2:"),
    code: 2,
  });
  expect(xmatch("lint --max-steps 1 clean", { files })).toMatchObject({
    err: expect.stringMatching(/clean:2: too-hard.*--max-steps/),
    code: 2,
  });
});

const BLOCKED = "because git does not look inside an ignored folder";

test.each([
  [".gitignore", "*.log\n!src/keep.log\n", ""],
  [
    ".gitignore",
    ".vscode/\n!.vscode/tasks.json\n",
    `2: !.vscode/tasks.json is blocked by .vscode/ on line 1, ${BLOCKED}; write .vscode/* on that line`,
  ],
  [
    ".prettierignore",
    "/a/\n!/a/b/c\n",
    `2: !/a/b/c is blocked by /a/ on line 1, ${BLOCKED}; write /a/* on that line, add a ! line for each folder in between`,
  ],
  [
    "Node.gitignore",
    "*.log\n# again\ndebug.log\n",
    "3: debug.log is redundant: *.log on line 1 gives the same result; delete it",
  ],
  [".npmignore", "a\\\n", "1: a\\ is invalid: "],
  [
    "CODEOWNERS",
    "/pkg/db/trace.js @a\n/pkg/ @b\n",
    "1: /pkg/db/trace.js @a is overridden by /pkg/ @b on line 2; move it below that line, or delete it",
  ],
])("%s with %j", (name, text, finding) => {
  const { out, err, code } = xmatch(["lint", name], { files: { [name]: text } });
  expect([out.split("\n").length - 1, err, code]).toEqual(finding ? [1, "", 1] : [0, "", 0]);
  expect(out).toContain(finding && `${name}:${finding}`);
});

test("a line that is redundant only once another goes says so", () => {
  const files = { ".gitignore": "/a/*\n!/a/b\n/a/b*\n" };
  expect(xmatch("lint .gitignore", { files }).out).toMatch(
    /:3: \/a\/b\* is redundant once !\/a\/b on line 2 is deleted/,
  );
});

const repository = { ".gitignore": "a/\n!a/b\n*.log\nx.log\n*.tmp\n", CODEOWNERS: "/src/ @a\n/docs/ @b\n" };
const placesOf = (flags) =>
  xmatch(`lint --json ${flags} .gitignore CODEOWNERS`, { files: repository, input: "src/y.log\na/c\n" })
    .out.split("\n")
    .filter(Boolean)
    .map(JSON.parse)
    .map(({ file, line, kind }) => `${file}:${line} ${kind}`);

test.each([
  ["--only blocked,overridden,invalid", [".gitignore:2 blocked"]],
  ["--only invalid", []],
  [
    "--names -",
    [".gitignore:2 blocked", ".gitignore:4 redundant", ".gitignore:5 unused", "CODEOWNERS:2 unused"],
  ],
  ["--names - --only unused", [".gitignore:5 unused", "CODEOWNERS:2 unused"]],
])("lint %s picks the dialect of each file", (flags, places) => {
  expect(placesOf(flags)).toEqual(places);
});

test("findings that --only leaves out do not fail the run", () => {
  expect(xmatch("lint --only invalid .gitignore", { files: repository }).code).toBe(0);
});
