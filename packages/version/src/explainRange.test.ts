import fc from "fast-check";
import { expect, test } from "vitest";
import { faultOf, forAll, textOf } from "../../../tools/testing/index.js";
import { explainRange } from "./explainRange.js";
import { cargo, maven, natural, npm, pep440, rubygems, semver } from "./index.js";

const leaves = ({ description, satisfied, children }) =>
  children.length
    ? children.flatMap(leaves)
    : [`${satisfied ? "✓" : "✗"}${description.replace(/^a pre-release.*/, "rule")}`];

test.each([
  [pep440, ">=1.4,!=1.5.*", "1.5.2", "✓>=1.4 ✗!=1.5.*"],
  [rubygems, "~> 1.5, != 1.6", "1.6", "✓~> 1.5 ✗!= 1.6"],
  [maven, "[1,2),[3,)", "3", "✗[1,2) ✓[3,)"],
  [natural, ">= 1.8 <11 | 17.*", "11.0.2", "✓>=1.8 ✗<11 ✗17.*"],
  [semver, ">=2.0.0-rc.1 <2.0.0", "2.0.0-beta", "✗>=2.0.0-rc.1 ✓<2.0.0"],
  [npm, "^1.2.0", "1.3.0-rc.1", "✓^1.2.0 ✗rule"],
  [npm, ">=1.3.0-rc.2 <2", "v1.3.0-rc.1", "✗>=1.3.0-rc.2 ✓<2 ✓rule"],
  [npm, "1 - 2 || 4", "3.0.0", "✓>=1 ✗<=2 ✗4"],
  [pep440, ">=2.0.0rc1, <2.0.0", "2.0.0rc2", "✓>=2.0.0rc1 ✗<2.0.0"],
  [
    npm,
    "* || >=1.2.0-rc.1",
    "1.2.0-rc.1",
    "✗a choice without bounds replaces all others, and takes no pre-release",
  ],
  [natural, "^1.2 & !1.5", "1.5.1", "✓^1.2 ✓1.5"],
  [cargo, "*", "1.0.0-a", "✓* ✗rule"],
])("%# names the bound or the rule that decides", (scheme, range, version, expected) => {
  const explanation = explainRange(range, scheme, version);
  expect(leaves(explanation).join(" ")).toBe(expected);
  expect(explanation.satisfied).toBe(scheme.compileRange(range)(version));
});

test.each([
  [npm, [" ", " || "], ["*", "^1.2", "<2.0.0", ">=2.0.0-rc.1", "~1"]],
  [cargo, [", "], ["1.2", "<2.0.0", ">=2.0.0-rc.1", "=2"]],
  [pep440, [", "], ["~=1.2", "<2.0.0", ">=2.0.0rc1", "!=2.*"]],
  [semver, [" ", " & "], ["^1.2", "<2.0.0", ">=2.0.0-rc.1", "*"]],
])("%#: each node agrees with its children", (scheme, joints, bounds) => {
  const tail = textOf(
    joints.flatMap((joint) => bounds.map((bound) => joint + bound)),
    3,
  );
  const versions = fc.constantFrom("1.0.0", "1.3.0", "1.3.0-rc.1", "2.0.0-rc.2", "2.0.0");
  const check = ({ description, satisfied, children }) => {
    const results = children.map(check);
    if (results.length)
      expect(satisfied).toBe(description.includes("||") ? results.includes(true) : !results.includes(false));
    return satisfied;
  };
  forAll(
    fc.tuple(fc.constantFrom(...bounds), tail, versions),
    ([first, rest, version]) => {
      const range = first + rest;
      if (faultOf(() => scheme.compileRange(range))) return;
      expect(check(explainRange(range, scheme, version))).toBe(scheme.compileRange(range)(version));
    },
    500,
  );
});
