import { expect, test, vi } from "vitest";
import { faultOf } from "../../../tools/testing/index.js";
import { Version } from "./index.js";

test.each([
  ["3.0", "3.1"],
  ["3.1", "3.1.1"],
  ["2.4", "10.0"],
  ["0.1.22", "0.11.2"],
  ["1.4.7a", "1.4.7b"],
  ["1.5.0_02", "1.5.0_17"],
  ["1.4.2_02", "1.4.10_01"],
])("%s is below %s, as in the original's examples", (lower, higher) => {
  const [low, high] = [new Version(lower), new Version(higher)];
  const answers = (a, b) => [
    a.isLessThan(b),
    a.isLessOrEqual(b),
    a.isEqualTo(b),
    a.isGreaterOrEqual(b),
    a.isGreaterThan(b),
  ];
  expect(answers(low, higher)).toEqual([true, true, false, false, false]);
  expect(answers(high, low)).toEqual([false, false, false, true, true]);
  expect(answers(low, lower)).toEqual([false, true, true, true, false]);
  expect([low.compareTo(high), high.compareTo(low)]).toEqual([-1, 1]);
});

test.each([
  [[1], "1"],
  [[1, -2], "1.0"],
  [[1, 2, 3, "beta"], "1.2.3beta"],
  [[1, 2, 3, "4"], "1.2.3-4"],
  [[new Version("1.02")], "1.02"],
])("the arguments %j give %s", (args, text) => {
  expect(new Version(...args).asString()).toBe(text);
});

test("elements that are missing or not numeric are -1", () => {
  const version = new Version("1.4.7b");
  expect([version.getMajorVersion(), version.getMinorVersion(), version.getMicroVersion()]).toEqual([
    1, 4, -1,
  ]);
  expect([version.getVersionElements(), version.isNumeric()]).toEqual([["1", "4", "7b"], false]);
  expect([new Version(1).getMinorVersion(), new Version(1).isNumeric()]).toEqual([-1, true]);
  expect(() => new Version("9007199254740993").getMajorVersion()).toThrow(RangeError);
});

test("the text stays as written, and equal versions hash alike", () => {
  const [padded, plain] = [new Version("2024.01.15"), new Version("2024.1.15")];
  expect([`${padded.copy()}`, JSON.stringify(padded)]).toEqual(["2024.01.15", '"2024.01.15"']);
  expect([padded.equals(plain), padded.hashCode()]).toEqual([true, plain.hashCode()]);
});

test.each(["latest", "1".repeat(1025)])("an invalid version can be held, but not ordered (%#)", (text) => {
  const version = new Version(text);
  expect([version.isValid(), Version.isValidVersion(text), version.isEqualTo(version)]).toEqual([
    false,
    false,
    false,
  ]);
  expect([version.equals(version.copy()), version.equals(new Version("1"))]).toEqual([true, false]);
  expect(faultOf(() => version.isLessThan("1")).source).toBe(text);
});

test("the runtime is Deno or Bun before it is Node", () => {
  expect(`${Version.getRuntimeVersion()}`).toBe(process.versions.node);
  vi.stubGlobal("Deno", { version: { deno: "2.1.4" } });
  expect(`${Version.getRuntimeBaseVersion()}`).toBe("2.1");
  vi.unstubAllGlobals();
});
