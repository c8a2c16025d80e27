// Where a peer and this project mean the same, they must answer alike. docs/migrating.md lists where they do not.
import { amqp, compile, globstar } from "@x/tokenized";
import { npm } from "@x/version";
import fc from "fast-check";
import picomatch from "picomatch";
import { Qlobber } from "qlobber";
import semver from "semver";
import { expect, test } from "vitest";
import { allTexts, expectAgreement, faultOf, forAll } from "../../../tools/testing/index.js";

/** Every row of one to `count` of these tokens. */
const rowsOf = (tokens, count, delimiter) =>
  allTexts(
    tokens.map((token) => token + delimiter),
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
