// Where a peer and this project mean the same, they must answer alike. docs/migrating.md lists where they do not.
import { amqp, compile, globstar } from "@x/tokenized";
import { bumpVersion, npm } from "@x/version";
import fc from "fast-check";
import { Minimatch } from "minimatch";
import picomatch from "picomatch";
import { Qlobber } from "qlobber";
import semver from "semver";
import { expect, test } from "vitest";
import { allTexts, expectAgreement, faultOf, forAll } from "../../../tools/testing/index.js";

/** Every row of one to `count` of these segments. */
const rowsOf = (segments, count, delimiter) =>
  allTexts(
    segments.map((segment) => segment + delimiter),
    count,
  )
    .slice(1)
    .map((row) => row.slice(0, -1));

test("globstar agrees with picomatch", () => {
  // picomatch wants something behind `*/**`, and reads `**/**` in its own way.
  const patterns = rowsOf(["a", "*", "**", "a*", "*.?"], 3, "/").filter(
    (pattern) => !/[*?]\/\*\*$/.test(pattern),
  );
  const paths = rowsOf(["a", "ab", ".a", "b.c"], 4, "/");
  const peers = new Map(patterns.map((pattern) => [pattern, picomatch(pattern, { dot: true })]));
  expectAgreement(
    patterns,
    paths,
    (pattern) => compile(pattern, globstar),
    (pattern, path) => peers.get(pattern)(path),
  );
});

test("generated globs with classes, braces and groups agree with minimatch", () => {
  const piece = fc.constantFrom(
    ..."a b .js ? [ab] [!a] [a-c] []a] [[:digit:]] {a,b} {a,{b,1}.js} {a/b,c} @(a|b?) a?(b|.js)".split(" "),
  );
  const segment = fc
    .tuple(
      fc.constantFrom("", "", "*"),
      fc.array(piece, { minLength: 1, maxLength: 2 }),
      fc.constantFrom("", "", "*"),
    )
    .map(([before, pieces, after]) => before + pieces.join("") + after);
  const glob = fc
    .tuple(fc.constantFrom("", "**/"), fc.array(segment, { minLength: 1, maxLength: 2 }))
    .map(([start, all]) => start + all.join("/"));
  const paths = rowsOf(["a", "b", "ab", "c", "a.js", "1.js", "]1"], 3, "/");
  const check = (pattern) => {
    const peer = new Minimatch(pattern, { dot: true });
    expect(paths.filter(compile(pattern, globstar))).toEqual(paths.filter((path) => peer.match(path)));
  };
  // `[ab]` at the start of a segment is also a route parameter, but no path here has that text.
  forAll(glob, check, 500);
});

test("amqp agrees with qlobber", () => {
  const patterns = rowsOf(["a", "b", "*", "#", ""], 4, ".").filter(Boolean);
  const peers = new Map(
    patterns.map((pattern) => [
      pattern,
      new Qlobber({ max_wildcard_somes: 4, match_empty_levels: true }).add(pattern, 1),
    ]),
  );
  // To qlobber, the empty text is one empty word.
  const topics = rowsOf(["a", "b", ""], 4, ".").filter(Boolean);
  expectAgreement(
    patterns,
    topics,
    (pattern) => compile(pattern, amqp),
    (pattern, topic) => peers.get(pattern).match(topic).length > 0,
  );
});

test("npm reads and refuses ranges as semver does", () => {
  const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(""));
  const numbers = fc
    .array(fc.constantFrom("0", "0", "1", "2", "x"), { minLength: 1, maxLength: 3 })
    .map((each) => each.join("."));
  const partial = joined(
    fc.constantFrom("", "", "", "v", "="),
    numbers,
    fc.constantFrom("", "", "", "", "-0", "-a.1", "+b"),
  );
  const bound = joined(fc.constantFrom("", "^", "~", "~>", "<", "<=", ">", ">= ", "="), partial);
  const choice = fc.oneof(
    bound,
    joined(bound, fc.constant(" "), bound),
    joined(partial, fc.constant(" - "), partial),
  );
  const versions = rowsOf(["0", "1", "2"], 3, ".")
    .filter((each) => each.length === 5)
    .flatMap((each) => [each, `${each}-0`, `${each}-b`]);
  forAll(
    fc.oneof(choice, joined(choice, fc.constant("||"), choice)),
    (range) => {
      const isValid = semver.validRange(range) !== null;
      expect(!faultOf(() => npm.compileRange(range))).toBe(isValid);
      if (isValid)
        expect(versions.filter(npm.compileRange(range))).toEqual(
          versions.filter((each) => semver.satisfies(each, range)),
        );
    },
    5000,
  );
});

test("bumpVersion agrees with semver.inc", () => {
  const versions = rowsOf(["0", "1"], 3, ".").filter((each) => each.length === 5);
  const levels = ["major", "minor", "patch", "premajor", "preminor", "prepatch", "prerelease"];
  const calls = levels.flatMap((level) =>
    ["", "rc", "rc.1", "1"].map((identifier) => `${level} ${identifier}`),
  );
  expectAgreement(
    calls,
    versions.flatMap((each) =>
      ["", "+b", "-0", "-rc", "-rc.1", "-rc.1.x", "-rc.x", "-1.rc"].map((rest) => each + rest),
    ),
    (call) => (version) => bumpVersion(version, call.split(" ")[0], { identifier: call.split(" ")[1] }),
    (call, version) => semver.inc(version, ...call.split(" ")),
  );
});
