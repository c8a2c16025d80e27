import { expect, test } from "vitest";
import { expectOnlyParseErrors, faultOf, textOf } from "../../../tools/testing/index.js";
import { compareDotted, compareSemver, compileRange } from "./index.js";

test.each([
  [">=1.8 <11 | 17.* & !=17.0.3", "1.8.0_292 10.9 17.0.2", "1.7 11 11-ea 17.0.3 18"],
  ["*", "0 1-rc1", "latest"],
  ["!1", "2", "1.5 latest"],
  ["17", "17.0.2 17.0.0-ea v17", "16.9 170"],
  ["<17 | >17", "16.9 18-ea", "17.0.2 17.0.0-ea"],
  ["<= 1.2, >1.0", "1.2.9 1.1", "1.0.9 1.3"],
  ["1.2.3", "1.2.3.0", "1.2.3.1 1.2.3-rc1"],
  ["1.2.x", "1.2 1.2.9", "1.20"],
  ["<31.0.0", "30.9", "31.0.0-beta.1"],
  ["<31.0.0-rc", "31.0.0-beta.1", "31.0.0"],
  ["^1.2.3", "1.2.3 1.9-rc1", "1.2.3-rc1 2.0.0-rc1"],
  ["^0.2.3", "0.2.9", "0.3.0"],
  ["^0.0.3", "0.0.3", "0.0.4"],
  ["^0.0", "0.0.9", "0.1.0"],
  ["~1", "1.9", "2"],
  ["~120.0.6099.110", "120.0.7000", "120.0.6099.109 120.1"],
  [">=20.11.1", "20.11.1", "20.11.1-alpine"],
  [">=20.11.1.*", "20.11.1-alpine", "20.11.0"],
  [">=2024-01-15", "2024-01-15 2024.2", "2024-01-14"],
])("%j takes %s and not %s", (range, inside, outside) => {
  expect([...`${inside} ${outside}`.split(" "), null].filter(compileRange(range))).toEqual(inside.split(" "));
});

test("the order decides what can be read, and how it ranks", () => {
  expect(["1.2", "1.2.0"].filter(compileRange(">=1", compareSemver))).toEqual(["1.2.0"]);
  expect(compileRange(">1.0.0", compareDotted)("1.0.0-rc1")).toBe(true);
});

test.each([
  ["1.2, 1.4", "missing-operator", 5, "1.2 | 1.4"],
  [">=1, !=2", "missing-operator", 5, "&"],
  ["1 - 2", "hyphen-range", 2, ">=1 <=2"],
  ["=>1", "unknown-sign", 1, ">="],
  ["1 | >=", "missing-version", 6, "missing"],
  ["1.*.3", "misplaced-wildcard", 2, "wildcard"],
  ["1 | latest", "invalid-version", 4, "version"],
])("%j is refused as %s at %i", (source, code, offset, advice) => {
  const fault = faultOf(() => compileRange(source));
  expect(fault).toMatchObject({ code, source, offset });
  expect(fault.message).toContain(advice);
});

test("any text parses, or is refused with a position", () => {
  expectOnlyParseErrors(textOf("111..*x<>=^~ ,|!(-a", 9), (text) => compileRange(text));
});
