import { expect, test } from "vitest";
import { realList } from "../../../../tools/testing/index.js";
import { xmatch } from "../xmatch.test-setup.js";

const files = {
  names: "s3:Get\ns3:Delete\n\nec2:Run7\n",
  more: "s3:List\n",
  rules: "# storage\n!*:Delete\n s3:* \ns3:Get\niam:*\n!sts:*\niam:*\n",
};
const json = (...records) => records.map((record) => `${JSON.stringify(record)}\n`).join("");

test.each([
  ["s3:*&!*Delete names", "s3:Get\n", 0],
  ["iam:* names", "", 1],
  ["-v *:* names", "\n", 0],
  ["-c s3:* names", "2\n", 0],
  ["-c iam:* names", "0\n", 1],
  ["-n ec2:* names", "4:ec2:Run7\n", 0],
  ["-q s3:* names", "", 0],
  ["-q iam:* names", "", 1],
  ["-i S3:GET names", "s3:Get\n", 0],
  ["-d : *::Get names", "s3:Get\n", 0],
  ["--single _ s_:Get names", "s3:Get\n", 0],
  ["--digit # ??#:*# names", "ec2:Run7\n", 0],
  ["--escape ~ s3:~* names", "", 1],
  ["-n *t names more", "names:1:s3:Get\nmore:1:s3:List\n", 0],
  ["-c *List names -", "names:0\n(standard input):1\n", 0],
  ["-f rules names", "s3:Get\n", 0],
  ["-f - more", "s3:List\n", 0],
  ["-f rules --why names", "s3:Get\t3:s3:*\n", 0],
  ["-f rules --why -v names", "s3:Delete\t2:!*:Delete\n\t-\nec2:Run7\t-\n", 0],
  ["-f rules --unused names more", "5:iam:*\n6:!sts:*\n7:iam:*\n", 0],
  ["-f more --unused more", "", 1],
  ["--json *Get names", json({ file: "names", line: 1, text: "s3:Get" }), 0],
  ["--json -c * names", json({ file: "names", count: 4 }), 0],
  [
    "--json -f rules more",
    json({ file: "more", line: 1, text: "s3:List", rule: { pattern: "s3:*", line: 3 } }),
    0,
  ],
  ["--json -v -f names more", json({ file: "more", line: 1, text: "s3:List", rule: null }), 0],
  ["--json -f more --unused names", json({ pattern: "s3:List", line: 1 }), 0],
])("filter %s", async (args, out, code) => {
  expect(await xmatch(`filter ${args}`, { files, input: files.more })).toEqual({ out, err: "", code });
});

test("a real list gives the count of a RegExp", async () => {
  const names = realList("jdk-classes");
  const expected = names.filter((name) => /^java\.(?!lang\.).*Exception$/.test(name)).length;
  const args = ["filter", "-d", ".", "-c", "java..*Exception & !java.lang..*"];
  expect((await xmatch(args, { input: names.join("\n") })).out).toBe(`${expected}\n`);
});

test("files that cannot be read are named, and the others are still read", async () => {
  const { out, err, code } = await xmatch("filter * gone . more", { files });
  expect([out, code]).toEqual(["more:s3:List\n", 2]);
  expect(err).toMatch(/^xmatch: gone: no such file.*\nxmatch: \.: .*directory\n$/);
  expect((await xmatch("filter -q * gone more", { files })).code).toBe(0);
});

test("a dash can start a delimiter, and after -- an expression", async () => {
  expect((await xmatch("filter -d -> -- -a->*", { input: "-a->b\n-a\n" })).out).toBe("-a->b\n");
});

test("control characters pass through a pipe, and are spelt out on a terminal", async () => {
  const input = "a\x1b[2J\n";
  expect((await xmatch("filter a*", { input })).out).toBe(input);
  expect((await xmatch("filter a*", { input, terminal: true })).out).toBe("a\\u001b[2J\n");
});

test.each([
  ["-f CODEOWNERS --why", "src/a.ts\t1:/src/ @a @b\n"],
  ["-f CODEOWNERS -v", "src/gen/b.ts\nc.log\n"],
  ["-f .gitignore --why", "src/gen/b.ts\t1:gen/\nc.log\t3:*.log\n"],
  ["-f ordered --ordered", "src/gen/b.ts\nc.log\n"],
  ["-f .gitignore -d /", "c.log\n"],
])("filter %s", async (flags, out) => {
  const files = {
    CODEOWNERS: "/src/ @a @b # the team\n/src/gen/\n",
    ".gitignore": flags.includes("-d") ? "*.log\n" : "gen/\n!b.ts\n*.log\n",
    ordered: "*\n!src/*\nsrc/gen/*\n",
  };
  expect(await xmatch(`filter ${flags}`, { files, input: "src/a.ts\nsrc/gen/b.ts\nc.log\n" })).toEqual({
    out,
    err: "",
    code: 0,
  });
});

test.each([
  ["paths-ignore: [docs/**, '!docs/keep']", "docs/keep\t1:!docs/keep\nsrc/a\t-\n"],
  ["push: { paths: [src/**] }\npull_request: { paths: [docs/a] }", "docs/a\t2:docs/a\nsrc/a\t1:src/**\n"],
  ["on: [pull_request]", "docs/a\t-\ndocs/keep\t-\nsrc/a\t-\n"],
  ["on:\n  push: { tags: [v1] }", ""],
])("the workflow %j selects the paths that start it", async (rules, out) => {
  const setting = { files: { rules }, input: "docs/a\ndocs/keep\nsrc/a\n" };
  expect(await xmatch("filter --why --dialect workflow -f rules", setting)).toMatchObject({ out, err: "" });
});

test("under -v, a list keeps names out, so a doubtful rule is an error", async () => {
  const setting = { files: { r: "ads.test #tracker\n" }, input: "ads.test\n" };
  expect(await xmatch("filter -v -f r", setting)).toEqual({
    out: "",
    err: expect.stringContaining("r:1: #"),
    code: 2,
  });
});

test("an absolute path does not pass relative exclusions, and the other names are still read", async () => {
  const setting = { files: { r: "**\n!secret/**\n" }, input: "/repo/secret/k\na\n" };
  expect(await xmatch("filter --dialect globstar -f r", setting)).toEqual({
    out: "a\n",
    err: expect.stringContaining("relative"),
    code: 2,
  });
});
