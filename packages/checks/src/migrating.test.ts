// The differences that docs/migrating.md lists: the peer's answer, and then ours.
import * as strings from "@x/strings";
import { compile, compileList, gitignore, globstar, mqtt, nats } from "@x/tokenized";
import { bumpVersion, compareNatural, compareRanges, compileRange, latestVersion, npm } from "@x/version";
import { compareVersions, satisfies } from "compare-versions";
import ignore from "ignore";
import { isMatch } from "matcher";
import { minimatch } from "minimatch";
import picomatch from "picomatch";
import { Qlobber } from "qlobber";
import semver from "semver";
import { expect, test } from "vitest";
import wcmatch from "wildcard-match";

const THROWS = "throws";

function answersOf(...calls) {
  return calls.map((call) => {
    try {
      return call();
    } catch {
      return THROWS;
    }
  });
}

test.each([
  ["*", ".env", false, false, true],
  ["a/*", "a/b/", true, true, false],
  ["a/*/**", "a/b", false, false, true],
  ["a/**", "a", true, false, true],
  ["a/b", "./a/b", false, false, true],
  ["./a/b", "a/b", true, false, true],
  ["a", "a/", false, true, false],
  ["*/a", "/a", true, false, false],
  ["a/b", "a//b", false, true, false],
  ["../*", "../a", true, true, THROWS],
  ["?", "🦊", false, true, true],
  ["a**", "ab", true, true, THROWS],
  ["+(a)", "aa", true, true, THROWS],
  ["*(a)", "aa", true, true, THROWS],
  ["x!(a)", "xb", true, true, THROWS],
  ["{1..3}", "2", true, true, THROWS],
  ["(a|b)", "a", true, false, true],
  ["[id]", "[id]", true, false, true],
  ["{a}", "{a}", true, true, THROWS],
  ["[a", "[a", true, true, THROWS],
  ["!a", "b", true, true, THROWS],
  ["#a", "#a", true, false, true],
  ["\\*", "*", true, true, THROWS],
])("picomatch and minimatch: %s on %s", (glob, path, ...answers) => {
  expect(
    answersOf(
      () => picomatch(glob)(path),
      () => minimatch(path, glob),
      () => compile(glob, globstar)(path),
    ),
  ).toEqual(answers);
});

test.each([
  ["A", true, false],
  ["./a", THROWS, true],
  ["../a", THROWS, false],
  ["/a", THROWS, false],
])("ignore: the line a on %s", (path, ...answers) => {
  expect(
    answersOf(
      () => ignore().add("a").ignores(path),
      () => compileList(["a"], gitignore)(path),
    ),
  ).toEqual(answers);
});

test.each([
  ["1.2.5", ">1.2", true],
  ["1.2.5", "<=1.2", false],
  ["1.2.5", "=1.2", false],
  ["2.0.0-rc.1", "<2.0.0", true],
])("compare-versions: %s against %s", (version, range, theirs) => {
  expect([satisfies(version, range), compileRange(range)(version)]).toEqual([theirs, !theirs]);
});

test.each([
  ["1.0.0-patch.1", "1.0.0"],
  ["1.0.0-alpha", "1.0.0-dev"],
  ["1.0.0-rc10", "1.0.0-rc9"],
])("compare-versions: %s is below %s only there", (a, b) => {
  expect([compareVersions(a, b), compareNatural(a, b)]).toEqual([-1, 1]);
});

test("matcher: negation", () => {
  expect([isMatch("b", "!a*"), strings.compile("!a*")("b"), strings.compileExpression("!a*")("b")]).toEqual([
    true,
    false,
    true,
  ]);
  expect(
    answersOf(
      () => isMatch("b", ["!a*", "!c"]),
      () => strings.compileList(["!a*", "!c"]),
    ),
  ).toEqual([true, THROWS]);
});

test.each([
  ["a.?", "a.b", true, false],
  ["a.**", "a.b.c", true, THROWS],
  ["a.*.b", "a..b", true, false],
  ["a.b", ".a.b", false, true],
])("wildcard-match: %s on %s", (pattern, name, ...answers) => {
  expect(
    answersOf(
      () => wcmatch(pattern, ".")(name),
      () => compile(pattern, { delimiter: "." })(name),
    ),
  ).toEqual(answers);
});

test("semver: versions", () => {
  expect([semver.valid("V1.2.3"), npm.isVersion("V1.2.3")]).toEqual([null, true]);
  const builds = ["1.0.0+1", "1.0.0+2"];
  expect([semver.maxSatisfying(builds, "1"), latestVersion(builds, { scheme: npm, range: "1" })]).toEqual(
    builds,
  );
});

test("semver: subset and intersects", () => {
  const wide = [">=1.0.0 <3.0.0", "^1.0.0 || ^2.0.0"];
  expect([semver.subset(...wide), !compareRanges(...wide, npm).onlyFirst]).toEqual([false, true]);
  const early = ["1.0.0-rc.1", "^1.0.0-alpha"];
  expect([semver.intersects(...early), !!compareRanges(...early, npm).both]).toEqual([false, true]);
});

test.each([
  ["v1.2.3", "minor", "1.3.0", "v1.3.0"],
  ["1.2", "minor", null, THROWS],
  ["1.2.3", "release", null, THROWS],
])("semver: inc of %s by %s", (version, level, ...answers) => {
  expect(
    answersOf(
      () => semver.inc(version, level),
      () => bumpVersion(version, level),
    ),
  ).toEqual(answers);
});

test("qlobber: a + inside a level", () => {
  const peer = new Qlobber({ separator: "/", wildcard_one: "+" }).add("a+b", 1);
  expect(
    answersOf(
      () => peer.match("a+b"),
      () => compile("a+b", mqtt),
    ),
  ).toEqual([[1], THROWS]);
});

// EMQX, NATS and JUnit are not npm packages, so only our side is tested.
test("brokers and JUnit", () => {
  expect(["a", "$queue/a"].filter(compile("$queue/a", mqtt))).toEqual(["$queue/a"]);
  expect(compile("a b.*", nats)("a b.c")).toBe(true);
  const lists = [[], ["a"]];
  expect(["not *", "*", "none()", "any()"].map((text) => lists.filter(strings.compileTags(text)))).toEqual([
    [[]],
    [["a"]],
    [],
    [],
  ]);
});
