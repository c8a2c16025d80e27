import { expect, test } from "vitest";
import { xmatch } from "../xmatch.test-setup.js";

const files = { old: "s3:Get*\ns3:List*\n", new: "# wider\ns3:*Object\ns3:Get*\n", less: "s3:Get*\n" };
const input = "s3:ListBuckets\ns3:GetObject\ns3:PutObject\n";
const json = (record) => `${JSON.stringify(record)}\n`;

test.each([
  ["old new", "+\ts3:Object\t2:s3:*Object\n-\ts3:List\t2:s3:List*\n", 1],
  ["old old", "", 0],
  ["--widened old new", "+\ts3:Object\t2:s3:*Object\n", 1],
  ["--widened old less", "", 0],
  ["--json old less", json({ change: "-", text: "s3:List", rule: { pattern: "s3:List*", line: 2 } }), 1],
  ["--names - old new", "-\ts3:ListBuckets\t2:s3:List*\n+\ts3:PutObject\t2:s3:*Object\n", 1],
  ["--names - --widened old less", "", 0],
  [
    "--dialect nats - less",
    "+\ts3:Get*\t1:s3:Get*\n-\ts3:ListBuckets\t1:s3:ListBuckets\n-\ts3:GetObject\t2:s3:GetObject\n-\ts3:PutObject\t3:s3:PutObject\n",
    1,
  ],
])("diff %s", async (args, out, code) => {
  expect(await xmatch(`diff ${args}`, { files, input })).toEqual({ out, err: "", code });
});

test.each([
  ["old gone", "gone: no such file"],
  ["--names gone old new", "gone: no such file"],
  ["--max-steps 1 less old", "old:2: too-hard"],
  ...["gitignore", "dockerignore", "codeowners"].map((name) => [
    `--widened --dialect ${name} old new`,
    "--widened would hide",
  ]),
])("diff %s is an error", async (args, reason) => {
  expect(await xmatch(`diff ${args}`, { files })).toEqual({
    out: "",
    err: expect.stringContaining(reason),
    code: 2,
  });
});

test.each([
  [
    "an exclusion that goes is named beside the rule that lets its names in",
    "--why",
    ["s3:*\n!s3:Delete*\n!s3:Put*\n", "s3:*\n"],
    "+\ts3:Delete\t1:s3:*\t2:!s3:Delete*\n+\ts3:Put\t1:s3:*\t3:!s3:Put*\n",
  ],
  [
    "an ordered list always names both lines",
    "--ordered --dialect globstar",
    ["**\n!.github/**\n", "**\n!.github/**\n.github/workflows/ci.yml\n"],
    "+\t.github/workflows/ci.yml\t3:.github/workflows/ci.yml\t2:!.github/**\n",
  ],
  ["a line that no longer ignores", "--dialect gitignore", ["/a\n/b\n", "/a\n"], "-\tb\t2:/b\t-\n"],
  ["other owners", "--dialect codeowners", ["/a @x\n", "/a @y\n"], "~\ta\t1:/a @y\t1:/a @x\n"],
  ["the same owners in another order", "--dialect codeowners", ["/a @x @y\n", "/a @y @x\n"], ""],
  [
    "both lines in JSON",
    "--why --json",
    ["a\n", "a\nb\n"],
    json({
      change: "+",
      text: "b",
      rule: { pattern: "b", line: 2 },
      before: null,
      after: { pattern: "b", line: 2 },
    }),
  ],
  ["an escaped escape before a space", "--escape ~", ["~~ \n", "~~\n"], ""],
])("%s", async (_, flags, [before, after], out) => {
  expect(await xmatch(`diff ${flags} before after`, { files: { before, after } })).toEqual({
    out,
    err: "",
    code: out ? 1 : 0,
  });
});

test("the name of either file picks the dialect", async () => {
  const setting = { files: { CODEOWNERS: "/a @y\n", names: "a/b\nc\n" }, input: "/a @x\n" };
  expect((await xmatch("diff - CODEOWNERS", setting)).out).toBe("~\ta\t1:/a @y\t1:/a @x\n");
  expect((await xmatch("diff --names names CODEOWNERS -", setting)).out).toBe("~\ta/b\t1:/a @x\t1:/a @y\n");
});

test("an empty old version, as a failed git show gives, is pointed out", async () => {
  expect(await xmatch("diff - less", { files })).toMatchObject({
    err: expect.stringContaining("git show"),
    code: 1,
  });
});

const on = (...events) => `on:\n${events.map((event) => `  ${event}\n`).join("")}`;

test.each([
  ["paths: ['**', '!docs/**']", "paths-ignore: [docs/**]", ""],
  [
    on("push: { paths: [a] }", "pull_request: { paths: [a] }"),
    on("push: { paths: [a] }", "pull_request:"),
    "+\tx\t-\t-\tpull_request\n",
  ],
  [
    on("push: { paths: [a] }"),
    on("pull_request: { paths: [a] }"),
    "+\ta\t2:a\t-\tpull_request\n-\ta\t2:a\t-\tpush\n",
  ],
  ["- a", on("push: { paths: [a] }", "pull_request: { paths: [a, b] }"), "+\tb\t3:b\t-\tpull_request\n"],
])("workflows are compared by what starts them, event by event (%#)", async (a, b, out) => {
  expect(await xmatch("diff --dialect workflow a b", { files: { a, b } })).toEqual({
    out,
    err: "",
    code: out ? 1 : 0,
  });
});

test("each name gets a row for each event", async () => {
  const setting = { files: { a: "on: [push, pull_request]", b: "paths-ignore: [x]" }, input: "x\ny\n" };
  const { out } = await xmatch("diff --json --dialect workflow --names - a b", setting);
  expect(out.trim().split("\n").map(JSON.parse)).toMatchObject([
    { change: "-", text: "x", event: "push", after: { line: 1 } },
    { change: "-", text: "x", event: "pull_request" },
  ]);
});
