// The differences that docs/migrating.md lists: the peer's answer, and then ours.
import * as strings from "@x/strings";
import { compile, compileGitignore, compileGlob, compileTemplate, mqtt } from "@x/tokenized";
import {
  bumpVersion,
  compareNatural,
  compareRanges,
  compileRange,
  latestVersion,
  npm,
  rubygems,
} from "@x/version";
import { compareVersions, satisfies } from "compare-versions";
import ignore from "ignore";
import { isMatch } from "matcher";
import { minimatch } from "minimatch";
import mqttPattern from "mqtt-pattern";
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
  ["a**", "ab", true, true, true],
  ["+(a)", "aa", true, true, true],
  ["*(a)", "aa", true, true, true],
  ["x!(a)", "xb", true, true, true],
  ["**.md", "a/b.md", true, false, THROWS],
  ["*.(test).ts", "a.test.ts", true, false, THROWS],
  ["v[0-9]+", "v12", true, false, false],
  ["v+([0-9])", "v12", true, true, true],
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
      () => compileGlob(glob)(path),
    ),
  ).toEqual(answers);
});

test("picomatch: dot, arrays and ignore", () => {
  const paths = ["a.js", ".b.js", "dist/c.js", "d.ts"];
  const theirs = (...args) => paths.filter((path) => picomatch(...args)(path));
  const ours = (globs) => paths.filter(compileGlob(globs, { dot: false }));
  expect(ours(["**/*.js", "!**/dist/**"])).toEqual(theirs("**/*.js", { ignore: "**/dist/**" }));
  expect([theirs(["*.js", "!a*"]), ours(["*.js", "!a*"])]).toEqual([paths, []]);
});

test("picomatch and minimatch: a dot in a repeated group", () => {
  const [repeated, path] = ["+(.github|src)/**", ".github/x"];
  expect([picomatch(repeated)(path), minimatch(path, repeated)]).toEqual([true, true]);
  expect([repeated, "@(.github|src)/**"].map((glob) => compileGlob(glob, { dot: false })(path))).toEqual([
    false,
    true,
  ]);
});

test("mqtt-pattern: exec, fill and clean", () => {
  const [pattern, template] = ["home/+room/#rest", compileTemplate("home/{room}/{rest...}")];
  expect([mqttPattern.exec(pattern, "home/a/b/c"), template.match("home/a/b/c")]).toEqual([
    { room: "a", rest: ["b", "c"] },
    { room: "a", rest: "b/c" },
  ]);
  const values = { room: "#", rest: "b" };
  expect(
    answersOf(
      () => mqttPattern.fill(pattern, values),
      () => template.fill(values),
    ),
  ).toEqual(["home/#/b", THROWS]);
  expect(template.toPattern("+", "#")).toBe(mqttPattern.clean(pattern));
});

test("Composer and Bundler", () => {
  expect(["~2.3", ">=2.3 <3"].map((range) => compileRange(range)("2.5.0"))).toEqual([false, true]);
  expect(
    ["1.15.4-x86_64-linux", "1.15.4-arm64-darwin", "1.15.4"].filter(rubygems.compileRange(">= 1.15.4")),
  ).toEqual(["1.15.4"]);
});

test.each([
  ["A", true, false],
  ["./a", THROWS, true],
  ["../a", THROWS, THROWS],
  ["/a", THROWS, THROWS],
])("ignore: the line a on %s", (path, ...answers) => {
  expect(
    answersOf(
      () => ignore().add("a").ignores(path),
      () => compileGitignore("a")(path),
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
  expect([semver.valid("V1.2.3"), npm.isVersion("V1.2.3")]).toEqual([null, false]);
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

// EMQX and JUnit are not npm packages, so only our side is tested.
test("brokers and JUnit", () => {
  expect(["a", "$queue/a"].filter(compile("$queue/a", mqtt))).toEqual(["$queue/a"]);
  const lists = [[], ["a"]];
  expect(["not *", "*", "none()", "any()"].map((text) => lists.filter(strings.compileTags(text)))).toEqual([
    [[]],
    [["a"]],
    [],
    [],
  ]);
});
