import { expect, test } from "vitest";
import { faultOf } from "../../../../tools/testing/index.js";
import { codeowners, compareRules, compileDecision, diffRules, lintRules } from "../index.js";

test.each([
  ["docs/a.md", ["@a"]],
  ["docs/b/c.md", undefined],
  ["apps/a/b", ["@b", "b@example.com"]],
  ["apps/x/a", []],
  ["x/logs/a", ["@org/c"]],
])("%j is owned by %j", (path, owners) => {
  const lines = ["docs/* @a", " /apps/\t@b b@example.com # prose", "/apps/x", "**/logs @org/c"];
  expect(compileDecision(lines, codeowners)(path)?.owners).toEqual(owners);
});

test("a decision has the line without its comment", () => {
  expect(
    compileDecision("\ufeff# all\r\nmy\\ docs/  @a # prose\r\n".split("\n"), codeowners)("my docs/a"),
  ).toEqual({
    index: 1,
    rule: "my\\ docs/  @a",
    passes: true,
    owners: ["@a"],
  });
});

test("a later folder overrides an earlier file", () => {
  expect(lintRules(["/pkg/db/trace.js @a", "/pkg/ @b"], codeowners)).toEqual([
    { kind: "overridden", index: 0, rule: "/pkg/db/trace.js @a", by: 1 },
  ]);
});

test.each([
  ["!a @a", "!"],
  ["\\#a @a", "\\#"],
  ["a[bc] @a", "classes"],
  ["a team", '"team" is not an owner'],
  ["a @a, @b", '"@a," is not an owner'],
  ["./a @a", ". or .."],
])("the line %j is invalid", (line, reason) => {
  expect(lintRules([line], codeowners)).toEqual([
    { kind: "invalid", index: 0, rule: line, reason: expect.stringContaining(reason) },
  ]);
});

test.each(["[Docs] @a", "^[Docs]"])("the GitLab section %j is an error", (line) => {
  expect(faultOf(() => lintRules(["* @a", line], codeowners))).toMatchObject({
    code: "gitlab-section",
    source: line,
  });
});

test("a diff is about the set of owners, and a comparison about being owned", () => {
  expect(diffRules(["* @a @b"], ["* @B @a"], codeowners)).toEqual([]);
  expect(diffRules(["* @a"], ["* @b"], codeowners)).toHaveLength(1);
  expect(compareRules(["* @a"], ["* @b"], codeowners).relation).toBe("equal");
});

test("a folder is an error, since only files have owners", () => {
  expect(() => compileDecision(["* @a"], codeowners)("apps/")).toThrow(/path of a file/);
});

test("only a whole heading is a section of GitLab", () => {
  expect(lintRules(["[Dd]ocs/ @a"], codeowners)).toMatchObject([{ kind: "invalid" }]);
  expect(() => lintRules(["^[Front end][2] @a"], codeowners)).toThrow(/GitLab/);
});
