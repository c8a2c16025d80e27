import { expect, test } from "vitest";
import { hardRules } from "../../../../tools/testing/index.js";
import { xmatch } from "../xmatch.test-setup.js";

const files = {
  rules: "s3:*\ns3:GetObject\ns3:List*\niam:DeleteRole\n! *:Delete*\n!kms:Decrypt\n",
  clean: "# none is dead\na\nb\n",
};

test("each finding names its line, and the other rule with its own", async () => {
  expect(await xmatch("lint clean rules", { files })).toEqual({
    out: `rules:2: s3:GetObject is shadowed by s3:* on line 1; delete it
rules:3: s3:List* is shadowed by s3:* on line 1; delete it
rules:4: iam:DeleteRole is excluded by ! *:Delete* on line 5; delete it, or if its names should pass, narrow line 5
rules:6: !kms:Decrypt is idle: no rule lets in a name that it excludes; delete it
`,
    err: "",
    code: 1,
  });
  expect(await xmatch("lint clean", { files })).toEqual({ out: "", err: "", code: 0 });
});

test("--json", async () => {
  const records = (await xmatch("lint --json rules", { files })).out.trim().split("\n").map(JSON.parse);
  expect(records.slice(2)).toEqual([
    {
      file: "rules",
      line: 4,
      pattern: "iam:DeleteRole",
      kind: "excluded",
      message: expect.stringMatching(/^iam:DeleteRole is excluded by/),
      by: { pattern: "! *:Delete*", line: 5 },
      edits: [{ line: 4, lines: [] }],
    },
    {
      file: "rules",
      line: 6,
      pattern: "!kms:Decrypt",
      kind: "idle",
      message: "!kms:Decrypt is idle: no rule lets in a name that it excludes; delete it",
      by: null,
      edits: [{ line: 6, lines: [] }],
    },
  ]);
});

test("a file that cannot be read, or a rule that is too hard, is an error, and the other files are still read", async () => {
  expect(await xmatch("lint gone rules", { files })).toMatchObject({
    out: expect.stringContaining("rules:2:"),
    code: 2,
  });
  expect(await xmatch("lint --max-steps 1 clean", { files })).toMatchObject({
    err: expect.stringMatching(/clean:2: too-hard.*--max-steps/),
    code: 2,
  });
});

const BLOCKED = "git does not look inside an ignored folder";

test.each([
  [".gitignore", "*.log\n!src/keep.log\n", ""],
  [
    ".gitignore",
    ".vscode/\n!.vscode/tasks.json\n",
    `2: !.vscode/tasks.json is blocked by .vscode/ on line 1: ${BLOCKED}; write **/.vscode/* on line 1`,
  ],
  [
    ".prettierignore",
    "/a/\n!/a/b/c\n",
    `2: !/a/b/c is blocked by /a/ on line 1: ${BLOCKED}; add the lines !/a/, /a/*, !/a/b/ and /a/b/* above it`,
  ],
  [
    "Node.gitignore",
    "*.log\n# again\ndebug.log\n",
    "3: debug.log is redundant: *.log on line 1 gives the same result; delete it",
  ],
  [
    ".gitignore",
    ".env\n!.env/README.md\n",
    `2: !.env/README.md is blocked by .env on line 1: ${BLOCKED}; add the lines !/.env/ and /.env/* above it\n`,
  ],
  [
    ".gitignore",
    "!/out/keep\n/out/\n",
    `1: !/out/keep is blocked by /out/ on line 2: ${BLOCKED}; write /out/* on line 2, and move this line below it\n`,
  ],
  [
    "web/.gitignore",
    "!.env\n",
    "1: !.env is redundant: the result is the same without it; it is still needed if a parent",
  ],
  [
    ".gitignore",
    "*.py[cod]\n*.pyc\n*.pyo\n*.pyd\n",
    "1: *.py[cod] is overridden by other lines, such as *.py",
  ],
  [
    ".gitignore",
    ".env # keys\n",
    "1: .env # keys is suspect: # and the text after it are part of the pattern",
  ],
  [
    "CODEOWNERS",
    "/api/ @ann\n/api/ @bob\n",
    "1: /api/ @ann is overridden by /api/ @bob on line 2; delete it, or if all these owners are meant, write /api/ @ann @bob on line 2\n",
  ],
  [".dockerignore", "*\n!**/*.json\nsecrets\n", "3: secrets is suspect: BuildKit passes over it"],
  [".dockerignore", "*.pem\ncerts/*.pem\n", ""],
  [".dockerignore", "*\n!a\nb\n", "3: b is redundant: * on line 1 gives the same result; BuildKit"],
  [
    "rules",
    "s3:Get*\n!s3:*\n",
    "1: s3:Get* is excluded by !s3:* on line 2; if its names should pass, narrow line 2\n",
  ],
  [".npmignore", "a\\\n", "1: a\\ is invalid: "],
  [
    "CODEOWNERS",
    "/pkg/db/trace.js @a\n/pkg/ @b\n",
    "1: /pkg/db/trace.js @a is overridden by /pkg/ @b on line 2; delete it, or if it should apply, move it below line 2",
  ],
])("%s with %j", async (name, text, finding) => {
  const { out, err, code } = await xmatch(["lint", name], { files: { [name]: text } });
  expect([out.split("\n").length - 1, err, code]).toEqual(finding ? [1, "", 1] : [0, "", 0]);
  expect(out).toContain(finding && `${name}:${finding}`);
});

test("a line that is redundant only once another goes says so", async () => {
  const files = { ".gitignore": "/a/*\n!/a/b\n/a/b*\n" };
  expect((await xmatch("lint .gitignore", { files })).out).toMatch(
    /:3: \/a\/b\* is redundant once !\/a\/b on line 2 is deleted/,
  );
});

const repository = { ".gitignore": "a/\n!a/b\n*.log\nx.log\n*.tmp\n", CODEOWNERS: "/src/ @a\n/docs/ @b\n" };
const placesOf = async (flags) =>
  (
    await xmatch(`lint --json ${flags} .gitignore CODEOWNERS`, {
      files: repository,
      input: "src/y.log\na/c\n",
    })
  ).out
    .split("\n")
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
])("lint %s picks the dialect of each file", async (flags, places) => {
  expect(await placesOf(flags)).toEqual(places);
});

test("findings that --only leaves out do not fail the run", async () => {
  expect((await xmatch("lint --only invalid .gitignore", { files: repository })).code).toBe(0);
});

test("a rule that is too hard is named, and the other findings are still printed", async () => {
  const rules = [...hardRules(6).map((rule) => `!${rule}`), "a", "a"];
  const files = { r: ["#".repeat(12), ...rules].join("\n") };
  expect(await xmatch("lint --ordered --digit # --max-steps 20000 r", { files })).toMatchObject({
    out: expect.stringContaining("r:12: a is overridden"),
    err: expect.stringMatching(/r:\d+: too-hard/),
    code: 2,
  });
});

test("a glob that cannot be reviewed is an error at its line, although it can be matched", async () => {
  const setting = { files: { r: "a\n*.+(js)\nb/!(c)\n" }, input: "a.js\n" };
  const { out, err, code } = await xmatch("lint --dialect globstar r", setting);
  expect([out, err.match(/r:\d+:\d+/g), code]).toEqual(["", ["r:2:3", "r:3:3"], 2]);
  expect((await xmatch("filter --dialect globstar -f r", setting)).out).toBe("a.js\n");
});

test.skipIf(process.platform === "win32")("a name cannot start a command of a CI log", async () => {
  const files = { "::error::x.gitignore": "./##[error]\n" };
  for (const flags of ["lint", "lint --json"])
    expect((await xmatch(`${flags} ::error::x.gitignore`, { files })).out).toMatch(
      /^(?!::)(?!.*##\[).*error/,
    );
});
