import { cargo, maven, natural, npm, pep440, rubygems, semver } from "@x/version";
import { expect, test } from "vitest";
import { explainRange } from "./explainRange.js";

const leaves = ({ description, satisfied, children }) =>
  children.length
    ? children.flatMap(leaves)
    : [`${satisfied ? "✓" : "✗"}${description.replace(/^a pre-release.*/, "rule")}`];

test.each([
  [pep440, ">=1.4,!=1.5.*", "1.5.2", "✓>=1.4 ✗!=1.5.*"],
  [rubygems, "~> 1.5, != 1.6", "1.6", "✓~> 1.5 ✗!= 1.6"],
  [maven, "[1,2),[3,)", "3", "✗[1,2) ✓[3,)"],
  [natural, ">= 1.8 <11 | 17.*", "11.0.2", "✓>= 1.8 ✗<11 ✗17.*"],
  [semver, ">=2.0.0-rc.1 <2.0.0", "2.0.0-beta", "✗>=2.0.0-rc.1 ✓<2.0.0"],
  [npm, "^1.2.0", "1.3.0-rc.1", "✓^1.2.0 ✗rule"],
  [npm, ">=1.3.0-rc.2 <2", "v1.3.0-rc.1", "✗>=1.3.0-rc.2 ✓<2 ✓rule"],
  [npm, "1 - 2 || 4", "3.0.0", "✓>=1 ✗<=2 ✗4"],
  [cargo, "*", "1.0.0-a", "✓* ✗rule"],
])("%# names the bound or the rule that decides", (scheme, range, version, expected) => {
  const explanation = explainRange(range, scheme, version);
  expect(leaves(explanation).join(" ")).toBe(expected);
  expect(explanation.satisfied).toBe(scheme.compileRange(range)(version));
});
