import { expect, test } from "vitest";
import { debian, latestVersion, maven, natural, npm } from "./index.js";

test.each([
  ["1.4.0 1.5.0 7d3f2a1 4.x latest", {}, "1.5.0"],
  ["20250301 2025-04-01 1.0", {}, "1.0"],
  ["20240114 20240115a 9c0ffee", {}, "20240115a"],
  ["1.0 2.0-rc1", {}, "1.0"],
  ["1.0 2.0-rc1", { prerelease: true }, "2.0-rc1"],
  ["2.0-rc1", {}, "2.0-rc1"],
  ["2.0-rc1", { prerelease: false }, undefined],
  ["1.2.0+9 1.2.0+10 v1.2.0", {}, "1.2.0+10"],
  ["1.2 1.2.0", {}, "1.2.0"],
  ["9.2 9.2-800 9.3-100", { scheme: debian }, "9.3-100"],
  ["23.0 31.1-jre 33.0.0-jre", { scheme: maven }, "33.0.0-jre"],
  ["23.0 31.1-jre 33.0.0-jre", { tag: "*-jre" }, "33.0.0-jre"],
  ["1.0 1.0-jre 1.0.0.RC.1", { scheme: maven, prerelease: true }, "1.0.0.RC.1"],
  ["1.2.3 1.9.0 2.0.0", { scheme: npm, range: "1.2 - 1.9" }, "1.9.0"],
  ["1", { tag: "1*1" }, undefined],
])("%#: the latest of %j, in any order", (text, options, latest) => {
  const items = text.split(" ");
  const turns = items.map((_, i) => [...items.slice(i), ...items.slice(0, i)]);
  const results = [...turns, ...turns.map((list) => [...list].reverse())].map((list) =>
    latestVersion(list, options),
  );
  expect([...new Set(results)]).toEqual([latest]);
});

test("the item comes back as it was given", () => {
  expect(latestVersion(new Set([null, " v2 ", "1"]))).toBe(" v2 ");
});

test("wrong arguments are refused", () => {
  expect(() => latestVersion(["1"], { tag: "v" })).toThrow(RangeError);
  for (const options of [{ stable: true }, { scheme: "npm" }])
    expect(() => latestVersion(["1"], options)).toThrow(TypeError);
  expect(() => latestVersion("1.0")).toThrow(TypeError);
});

test("a scheme in place of the options gets the call that was meant", () => {
  expect(() => latestVersion(["1.0.0"], npm)).toThrow(
    new TypeError("The second argument must be options; write { scheme: npm }"),
  );
});

test.each([
  [["4.1.0", "4.1.0-r1"], "4.1.0-r1"],
  [["2025-3-7", "2025-11-20"], "2025-11-20"],
  [["1.2.0", "2025-3-7"], "1.2.0"],
  [["22.1.0", "22.1.0-alpine"], "22.1.0"],
  [["1.0.0", "2.0.0-next", "2.0.0-pr.12", "2.0.0-0", "2.0-R0.1-SNAPSHOT", "2.0a1"], "1.0.0"],
])("the latest of %j is %s", (list, latest) => {
  expect(latestVersion(list)).toBe(latest);
});

test("a higher version that may be a variant is never passed over in silence", () => {
  const list = ["23.0", "33.0.0-jre", "32.0.0-jre"];
  expect(() => latestVersion(list)).toThrow(/"33.0.0-jre".*tag.*prerelease/);
  const choices = [{ tag: "*-jre" }, { prerelease: true }, { prerelease: false }, { scheme: maven }];
  expect(choices.map((options) => latestVersion(list, options))).toEqual([list[1], list[1], "23.0", list[1]]);
});

test("a spread scheme keeps its rules, unless its order is replaced", () => {
  const list = ["20240101", "1.10.0"];
  expect(latestVersion(list, { scheme: { ...natural } })).toBe("1.10.0");
  const compare = (a, b) => Math.sign(a.length - b.length);
  expect(latestVersion(list, { scheme: { ...natural, compare } })).toBe("20240101");
});
