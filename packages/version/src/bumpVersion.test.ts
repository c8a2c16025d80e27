import { expect, test } from "vitest";
import { bumpVersion } from "./index.js";

test.each([
  ["v1.2.3+build", "major", undefined, "v2.0.0"],
  ["2.0.0-rc.1", "major", undefined, "2.0.0"],
  ["1.2.3-rc.1", "minor", undefined, "1.3.0"],
  ["1.2.3-rc.1", "release", undefined, "1.2.3"],
  ["1.2.3-rc.1", "prerelease", "rc", "1.2.3-rc.2"],
  ["1.2.3-beta.4", "prerelease", "rc", "1.2.3-rc.0"],
  [" 1.2.3 ", "preminor", undefined, "1.3.0-0"],
  [`1.0.${"9".repeat(30)}`, "patch", undefined, `1.0.1${"0".repeat(30)}`],
])("%j, by %s with %j, is %j", (version, level, identifier, expected) => {
  expect(bumpVersion(version, level, { identifier })).toBe(expected);
});

test.each([
  ["1.2", "minor", {}, SyntaxError],
  ["1.2.3", "next", {}, RangeError],
  ["1.2.3", "release", {}, RangeError],
  ["1.2.3", "prerelease", { identifier: "a+b" }, RangeError],
  ["1.2.3", "prerelease", { identifier: "01" }, RangeError],
  ["1.2.3", "prerelease", "rc", TypeError],
])("%j, by %s with %j, is refused", (version, level, options, kind) => {
  expect(() => bumpVersion(version, level, options)).toThrow(kind);
});
