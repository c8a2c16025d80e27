import { expect, test } from "vitest";
import { xmatch } from "../../../../tools/testing/index.js";

const files = {
  rules: "s3:*\ns3:GetObject\ns3:List*\niam:DeleteRole\n! *:Delete*\n!kms:Decrypt\n",
  clean: "# none is dead\na\nb\n",
};

test("each finding names its line, and the other rule with its own", () => {
  expect(xmatch("lint clean rules", { files })).toEqual({
    out: `rules:2: s3:GetObject is shadowed by s3:* on line 1
rules:3: s3:List* is shadowed by s3:* on line 1
rules:4: iam:DeleteRole is excluded by ! *:Delete* on line 5
rules:6: !kms:Decrypt is idle: no rule lets in a name that it excludes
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
