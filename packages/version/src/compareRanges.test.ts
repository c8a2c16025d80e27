import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll } from "../../../tools/testing/index.js";
import {
  cargo,
  compareRanges,
  debian,
  dotted,
  maven,
  natural,
  npm,
  pep440,
  rpm,
  rubygems,
  semver,
} from "./index.js";
import { compareKeys } from "./orders/compareKeys.js";
import { setModelOf } from "./sets/SetModel.js";
import { setOf } from "./sets/setOf.js";

/** Every way to take one word of each list and join them. A dash alone stands for no text. */
const product = (...lists) =>
  lists
    .map((list) => list.split(" ").map((word) => (word === "-" ? "" : word)))
    .reduce((all, words) => all.flatMap((head) => words.map((word) => head + word)));

const SEMVER_BOUNDS = product("0.0.0 0.1.0 1.0.0 1.0.1 1.1.0", "- - -0 -a -a.0").concat(
  "0",
  "1",
  "1.0",
  "1.1",
  "1.x",
);
const SEMVERS = product("0 1 2", ".0 .1 .2", ".0 .1 .2", "- -0 -0.0 -1 -a -a.0 -a.0.0 -a.1 -b");
const OWN = "= < <= > >= ^ ~";

/** For each scheme: operators, versions in bounds, what joins bounds, and a list that is dense around those versions. */
const SCHEMES = [
  [npm, OWN, SEMVER_BOUNDS, [" ", " || "], SEMVERS],
  [cargo, "- = < <= > >= ^ ~", SEMVER_BOUNDS, [", "], SEMVERS],
  [semver, OWN, [...SEMVER_BOUNDS, "1.0.0.1.x", "1.0.0.0.x"], [" ", " | ", " & !"], SEMVERS],
  [
    natural,
    OWN,
    product(
      "0.0.0 1.0.0 1.0.0.1",
      "- - -0 -0-dev -rc1 -rc1.0 _0 _0.0 a -r1 -r1.0 -r1-dev -post1.0-dev -sp -sp.0-dev",
    ).concat("0", "1", "1.0", "1.1", "2"),
    [" ", " | ", " & !"],
    product(
      "0 0.0.0.1 0.1 1 1.0.0.0.1 1.0.0.1 1.0.0.2 1.0.1 1.1 1.2 2 3",
      "- -0 -rc1 _0 a -sp",
      "- _0 _0_0 _1 -dev -dev-dev _0-dev _0-dev-dev",
    ),
  ],
  [
    pep440,
    "== != < <= > >= ~= ===",
    product("0.0 1.0 1.0.1", "- - a0 a1", "- - .post0 .post1", "- - .dev0 .dev1").concat(
      "1.*",
      "1.0.*",
      "1.0+a",
      "1.0+a.0a",
      "1!0.0",
      "1.0a",
    ),
    [","],
    product(
      "0 0.0.1 0.1 1.0 v1.0 1.0.0.1 1.0.1 1.1 2 1!0",
      "- a0 a1 a2",
      "- .post0 .post1 .post2",
      "- .dev0 .dev1 .dev2",
      "- +a +a.00a",
    ),
  ],
  [
    debian,
    "<< <= = >= >>",
    product("0 0~ 1 1~rc1 1~a1 1a 1:1", "- -0~ -0A -0A~ -1 -a"),
    [", "],
    product(
      "0~~ 0~ 0 1~ 1~a1 1~aA 1~rc1 1~rc2 1~rd 1 1A 1a 1.1 2 1:0 1:1 1:2",
      "- -0~~ -0~ -0A -0A~ -0A~~ -1 -1A -a -a0A",
    ),
  ],
  [
    rpm,
    "< <= = >= >",
    product("~ 0 1 1~rc 1^ 1^~ 1a 1:1", "- - -1 -1^ -~"),
    [", "],
    product("~~ ~ . a 0 1~ 1~rc 1~rc^ 1 1^~~ 1^~ 1^ 1^^ 1a 1.1 2 1:0 1:1 1:2", "- -~~ -~ -1 -1^~ -1^ -2"),
  ],
  [
    rubygems,
    "- = != < <= > >= ~>",
    product("0 1 1.0 1.0.0 1.0.1 1.1 2", "- - .A .a .a.1 .a.0.1 -rc"),
    [", "],
    product(
      "0 0.1 1 1.0.0.1 1.0.1 1.0.2 1.1 1.2 2 3",
      "- .A .A.A .a .a.a .a.0.a .a.0.0.1 .a.0.1 .a.1 .b -rc",
    ),
  ],
];

test.each(SCHEMES)(
  "%#: it agrees with trying every version of a dense list",
  (scheme, operators, versions, joiners, dense) => {
    const isValid = (bound) => {
      try {
        return !!scheme.compileRange(bound);
      } catch {
        return false;
      }
    };
    const bound = fc.constantFrom(
      ...product(operators)
        .flatMap((operator) => versions.map((each) => operator + each))
        .filter(isValid),
    );
    const range = fc
      .tuple(bound, fc.array(fc.tuple(fc.constantFrom(...joiners), bound), { maxLength: 2 }))
      .map((parts) => parts.flat(2).join(""));
    const ascending = dense.toSorted(scheme.compare);
    const model = setModelOf(scheme);

    const check = ([first, second]) => {
      const [a, b] = [first, second].map(scheme.compileRange);
      const [inA, inB] = [a, b].map((has) => ascending.map(has));
      const found = compareRanges(first, second, scheme);
      for (const [name, wantsA, wantsB] of [
        ["both", true, true],
        ["onlyFirst", true, false],
        ["onlySecond", false, true],
      ]) {
        const fitting = ascending.filter((_, i) => inA[i] === wantsA && inB[i] === wantsB);
        const release = fitting.find((each) => !scheme.isPrerelease(each));
        const example = found[name];
        if (example === undefined) expect(fitting, name).toEqual([]);
        else
          expect([scheme.isVersion(example), a(example), b(example)], name).toEqual([true, wantsA, wantsB]);
        if (release) expect(scheme.isPrerelease(example), name).toBe(false);
        if (release && dense === SEMVERS) expect(example, name).toBe(release);
      }
      for (const isForReleases of [true, false]) {
        const cuts = setOf(model.parseRange(first), isForReleases, model);
        expect(cuts.slice(1).every((cut, i) => compareKeys(cuts[i].key, cut.key) < 0)).toBe(true);
      }
    };
    forAll(fc.tuple(range, range), check, scheme === pep440 ? 150 : 400);
  },
);

test.each([
  [">=1.0.0 <3.0.0", "^1.0.0 || ^2.0.0", "equal"],
  ["1.0.0-rc.1", "^1.0.0-alpha", "subset"],
  [">1.0.0", "<1.0.1", "disjoint"],
  [">1.0.0 <1.0.1", "<0.0.0", "equal"],
])("in npm, %j to %j is %s", (first, second, relation) => {
  expect(compareRanges(first, second, npm).relation).toBe(relation);
});

test("examples are plain", () => {
  expect(compareRanges("^1.2 || ^3", "^1.4", npm)).toEqual({
    relation: "superset",
    both: "1.4.0",
    onlyFirst: "1.2.0",
    onlySecond: undefined,
  });
  expect(compareRanges(">=1.8 <11", ">=9")).toEqual({
    relation: "overlap",
    both: "9",
    onlyFirst: "1.8",
    onlySecond: "11",
  });
  expect(compareRanges("==1.0", "===1.0", pep440)).toMatchObject({ relation: "superset", both: "1.0" });
  expect(compareRanges("~> 1.5", ">= 1.5, < 2", rubygems)).toMatchObject({
    relation: "subset",
    onlySecond: "2.a",
  });
});

test.each([
  [maven, /cycles/],
  [dotted, /interval/],
  [{ ...npm, compare: dotted.compare }, /schemes of this package/],
])("%#: a scheme whose ranges are not sets is refused", (scheme, reason) => {
  expect(() => compareRanges("*", "*", scheme)).toThrow(RangeError);
  expect(() => compareRanges("*", "*", scheme)).toThrow(reason);
});

test("a spread scheme gives the same answers", () => {
  expect(compareRanges("^1", ">=1.2", { ...npm })).toEqual(compareRanges("^1", ">=1.2", npm));
});

test("a natural bound with a build is refused", () => {
  expect(() => compareRanges(">=1.0.0+2", ">=1.0.0+3")).toThrow(/build/);
});
