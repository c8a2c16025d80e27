import fc from "fast-check";
import { expect, test } from "vitest";
import { faultOf, forAll, realList, textOf } from "../../../tools/testing/index.js";
import { compareNatural, compareSemver, isVersion, sortVersions } from "./index.js";
import { compareBuilds } from "./orders/compareBuilds.js";

test("it gives a new array, and equal versions keep their order", () => {
  const versions = Object.freeze(["1.10", "v1.9", "1.9.0", "1.9"]);
  expect(sortVersions(versions)).toEqual(["v1.9", "1.9.0", "1.9", "1.10"]);
});

test("Electron's releases sort as SemVer sorts them, but for nightly builds", () => {
  const versions = realList("electron-versions").filter((version) => !version.includes("nightly"));
  expect(sortVersions(new Set(versions))).toEqual(sortVersions(versions, compareSemver));
});

test("what cannot be read is refused, even alone", () => {
  expect(faultOf(() => sortVersions(["latest"])).source).toBe("latest");
  expect(() => sortVersions(["1", undefined])).toThrow(TypeError);
  expect(() => sortVersions("123")).toThrow(TypeError);
});

test("plain versions, which are read into integers, sort as compareNatural sorts them", () => {
  const numbers = textOf([".0", ".1", ".01", ".9999999999"], 4);
  const suffix = textOf(["-rc", "-dev", "-snapshot", "-pre", "-x", "-r", ".1", "2", "0", "+b"], 3);
  const version = fc.tuple(fc.constantFrom("1", "v1"), numbers, suffix).map((parts) => parts.join(""));
  const check = (list) =>
    expect(sortVersions(list)).toEqual([...list].sort((a, b) => compareNatural(a, b) || compareBuilds(a, b)));
  forAll(fc.array(version.filter(isVersion), { minLength: 20, maxLength: 20 }), check, 500);
});

test("builds break ties in the natural order", () => {
  expect(sortVersions(["1.2+k3s10", "1.2+k3s2", "1.2", "1.1+k3s9"])).toEqual([
    "1.1+k3s9",
    "1.2",
    "1.2+k3s2",
    "1.2+k3s10",
  ]);
});
