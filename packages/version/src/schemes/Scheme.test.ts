import { describe, expect, test } from "vitest";
import {
  expectLadder,
  expectOnlyParseErrors,
  expectTotalOrder,
  faultOf,
  textOf,
} from "../../../../tools/testing/index.js";
import {
  cargo,
  compileRange,
  debian,
  dotted,
  maven,
  natural,
  npm,
  pep440,
  rpm,
  rubygems,
  semver,
  sortVersions,
} from "../index.js";

describe.each([natural, dotted, semver, npm, pep440, maven, debian, rpm, cargo, rubygems])(
  "$name",
  (scheme) => {
    const { compare, isVersion, isPrerelease } = scheme;

    test("it is frozen, trims, and compares numbers of any size", () => {
      expect(Object.isFrozen(scheme)).toBe(true);
      const [low, high] = [" 1.99999999999999999999.0 ", "1.100000000000000000000.0"];
      expect([compare(low, high), compare(high, low), compare(low, low.trim())]).toEqual([-1, 1, 0]);
      expect(sortVersions([high, low], scheme)).toEqual([low, high]);
    });

    test.each([null, "", "no version", `1.0.${"1".repeat(1021)}`])(
      "text that is not a version is in no range (%#)",
      (text) => {
        const range = { maven: "[0,)", debian: ">= 0" }[scheme.name] ?? ">=0";
        expect([isVersion(text), isPrerelease(text), compileRange(range, scheme)(text)]).toEqual([
          false,
          false,
          false,
        ]);
        expect(() => compare(text, "1.0.0")).toThrow(text === null ? TypeError : SyntaxError);
      },
    );

    test("any range parses, or is refused with a position", () => {
      expectOnlyParseErrors(
        textOf(["1.0", "1.2.3", " - ", "||", ..."<>=~^!*[](), +x"], 6),
        scheme.compileRange,
      );
    });
  },
);

test.each([
  [
    pep440,
    "1.0.dev1 < 1.0a1.dev1 < 1.0a1 = 1.0-ALPHA.1 < 1.0b1 < 1.0rc1 = 1.0c1 < 1.0 = v1.0.0 < 1.0+a < 1.0+1 < 1.0.post1.dev1 < 1.0-1 = 1.0.rev1 < 1.1 < 1!0",
  ],
  [
    maven,
    "1-a1 = 1-alpha-1 < 1-b2 < 1-M1 < 1-cr1 = 1-RC1 < 1-SNAPSHOT < 1 = 1.0.Final = 1-ga < 1-sp < 1-jre = 1.jre < 1-1 < 1.1 < 1.10",
  ],
  [
    debian,
    "1~~ < 1~rc1 < 1 = 0:1 = 01-0 < 1-1~bpo1 < 1-1 < 1-1+deb12u4 < 1-1+deb12u10 < 1A < 1a < 1+ds < 1.0 < 1:0",
  ],
  [
    rpm,
    "1~~ < 1~rc1 < 1 = 0:01 = 1+ < 1-1~b < 1-1 < 1-1.el8 < 1-1.1.el8 < 1^ < 1^git < 1B < 1a = 1.a < 1.0 = 1_0 < 1:0",
  ],
  [
    rubygems,
    "1.A < 1.a.a < 1.a.0.a < 1.a = 1.0.a.0 < 1.a.0.1 < 1.a1 < 1-rc = 1.pre.rc < 1.pre < 1 = 1.0 < 1.0.1 < 1.1",
  ],
])("the order of $name", (scheme, ladder) => {
  expectLadder(scheme.compare, ladder);
});

test("pep440 and debian are total orders, and maven has a cycle", () => {
  expectTotalOrder(
    pep440.compare,
    textOf([".0", ".1", "a1", "rc1", ".post1", ".dev1", "+a"], 3).map((rest) => `1${rest}`),
  );
  expectTotalOrder(
    debian.compare,
    textOf("01.~-+a", 4).map((rest) => `1${rest}`),
  );
  const cycle = ["1.0", "1.0-jre", "1.0.0.RC.1", "1.0"];
  expect(cycle.slice(1).map((each, i) => maven.compare(cycle[i], each))).toEqual([-1, -1, -1]);
});

test.each([
  [npm, "^1.2 || 2.0 - 2.3", "1.2.0 2.3.9", "1.5.0-rc.1 2.4.0"],
  [npm, ">=1.0.0-rc.1", "1.0.0-rc.2 1.1.0", "1.1.0-rc.1"],
  [pep440, "~=1.4, !=1.5.*", "1.4.2 1.6a1", "1.5.0 2.0"],
  [pep440, "~=v1.0rc1", "1.0 1.9", "1.0b1"],
  [pep440, "<2.0", "1.9 1.9rc1", "2.0rc1 2.0.dev1"],
  [pep440, ">1.7", "1.7.1", "1.7.post1 1.7+cpu"],
  [pep440, "==1.0", "1 1.0+cpu", "1.0.post1"],
  [pep440, "===1.0", "1.0", "1.0.0"],
  [maven, "[33.0.0,)", "33.0.0-jre", "31.1-jre"],
  [maven, "[1.0,2.0),[3.0]", "1.0 2.0-rc1 3", "2.0 3.1"],
  [debian, ">= 2.36-9+deb12u10", "2.36-9+deb12u10", "2.36-9+deb12u4"],
  [debian, "(>= 2.4), (<< 3)", "2.4 3~rc1", "3"],
  [debian, "= 1.0", "1.0", "1.0-1"],
  [rpm, "= 2.4", "2.4 2.4-9", "2.4.1 1:2.4"],
  [rpm, "> 2.4, < 3-1", "2.4^1 3", "2.4-9 3-1"],
  [cargo, "1.2", "1.2.0 1.9.0", "1.1.0 2.0.0 1.3.0-rc.1"],
  [cargo, "0.2.*, >=0.2.1-rc.1", "0.2.1", "0.2.0 0.2.1-rc.2 0.3.0"],
  [cargo, "^1.2.0-rc.1", "1.2.0-rc.2 1.3.0", "1.3.0-rc.1"],
  [rubygems, "~> 1.5", "1.5 1.9.9", "1.5.rc1 2.a"],
  [rubygems, "~> 1.5.0, != 1.5.2", "1.5.9", "1.5.2.0 1.6"],
  [semver, ">= 15.3.0-canary.0, < 15.3.0", "15.3.0-canary.5", "15.3.0"],
  [semver, "<15.3 >=15.3.0-canary.0", "15.3.0-canary.5", "15.3.0"],
  [semver, "<15.3.x >=15.3.0-canary.0 | 1", "1.0.0", "15.3.0-canary.5"],
  [natural, ">=7.0.0-rc.1 <7.3.0", "7.0.0-rc.2", "7.3.0-rc.1"],
  [natural, ">=7.3-rc1 & <7.3.0 | 8", "8", "7.3-rc2"],
  [natural, ">= 2.36-9+deb12u10", "2.36-9+deb12u10", "2.36-9+deb12u4"],
  [natural, "=1.2.3", "1.2.3+b", "1.2.4"],
  [natural, ">4.1.0 <2025.4", "4.1.0-r1", "4.1.0-r1-beta"],
  [natural, ">=2025.4", "2025-11-20", "2025-3-7"],
])("%#: the range %j", (scheme, range, yes, no) => {
  expect(`${yes} ${no}`.split(" ").filter(scheme.compileRange(range))).toEqual(yes.split(" "));
});

test.each([
  [pep440, "1.9.post2.dev1 1!2.0a1", "1!2.0 1.0.post1"],
  [maven, "1.0-M2 1.0-SNAPSHOT 1.0.CR1 21-ea", "31.1-jre 1.0.Final 1.0-team 1.0-sp1"],
  [debian, "2.0~rc1-1 2.0~b1", "2.0-1~bpo12+1 10.0~dfsg-1"],
  [rpm, "2.0~rc1-1", "2.0-1~b 2.0^1"],
  [rubygems, "1.0.a 1.0-1", "1.0"],
  [semver, "1.0.0-sp1", "1.0.0+a-b"],
])("%#: the pre-releases are %j", (scheme, yes, no) => {
  expect(`${yes} ${no}`.split(" ").filter(scheme.isPrerelease)).toEqual(yes.split(" "));
});

test.each([
  [maven, "1.0", '"[1.0]" for it alone, or "[1.0,)"'],
  [maven, "[1,3],[2,4]", "overlap"],
  [maven, "[2,1]", "No version"],
  [debian, "< 2.0", "<< or <="],
  [pep440, "~=1", "two numbers"],
  [npm, ">=1, <2", "npm range"],
  [natural, "[33.0.0,)", "maven"],
  [natural, "~> 1.5", "rubygems"],
  [cargo, ">=1 <2", "commas"],
  [rpm, ">> 2", "starts with"],
  [rubygems, "^1.0", "~>"],
  [natural, "~=1.4", "pep440"],
  [natural, "1 - 2", 'write ">=1 <=2"'],
  [natural, "1.2 - 3.4 | 7", "put >= and <= before its ends"],
  [natural, "1.2, 1.4, 1.6", "put | between them"],
])("%#: %j is refused with %j", (scheme, range, advice) => {
  expect(faultOf(() => scheme.compileRange(range)).message).toContain(advice);
});

test.each([
  [pep440, "requests>=1.4", ">=1.4", "only the range"],
  [pep440, "(>=2.0,<3.0)", ">=2.0,<3.0", "only the range"],
  [debian, "libc6 (>= 2.36)", ">= 2.36", "only the range"],
  [rpm, "glibc >= 2.28", ">= 2.28", "only the range"],
  [rubygems, "'~> 7.0', '>= 7.0.8.1'", "~> 7.0, >= 7.0.8.1", "only the range"],
  [npm, "workspace:^1.2.0", "^1.2.0", "only the range"],
  [npm, ">=1.2.0, <2.0.0", ">=1.2.0 <2.0.0", "npm range"],
  [npm, "=>18", ">=18", "npm range"],
  [npm, "^1, ^2", undefined, "npm range"],
  [npm, "v1.2.3.4 <2", undefined, "npm range"],
  [npm, "latest", undefined, "npm range"],
  [pep440, "^3.10", ">=3.10,<4", "Poetry"],
  [pep440, "!=0.2.5, ^0.2.3", "!=0.2.5, >=0.2.3,<0.3", "Poetry"],
  [pep440, "~3.10", ">=3.10,<3.11", "Poetry"],
])("%#: the error leads to the right range", (scheme, range, fix, words) => {
  const fault = faultOf(() => scheme.compileRange(range));
  expect([fault.fix, fault.message]).toEqual([fix, expect.stringContaining(words)]);
});

test("npm refuses a capital V, as semver does", () => {
  const versions = ["v1.2.3-RC.1", "V1.2.3-RC.1"];
  for (const holds of [npm.isVersion, npm.isPrerelease, npm.compileRange(">=1.2.3-0")])
    expect(versions.map(holds)).toEqual([true, false]);
  expect(() => npm.compare("V1.2.3", "1.0.0")).toThrow(SyntaxError);
});
