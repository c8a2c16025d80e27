import { expect, test } from "vitest";
import { faultOf, realList } from "../../../tools/testing/index.js";
import { compareSemver, sortVersions } from "./index.js";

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
