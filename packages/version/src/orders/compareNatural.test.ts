import fc from "fast-check";
import { expect, test } from "vitest";
import {
  expectLadder,
  expectOnlyParseErrors,
  expectTotalOrder,
  faultOf,
  textOf,
} from "../../../../tools/testing/index.js";
import { compareNatural } from "../index.js";

test.each([
  "1.0a1 < 1.0-rc9 < 1.0-rc10 < v1.0 = 1.0.0.RELEASE = V1+build < 1.0.0_92 < 1.0.0_292 < 1.0.0a < 1.0.1",
  "5.1.2.3.9 < 5.1.2.3.10 < 22.04 < 22.10",
  "1-1 < 1-dev < 1-canary < 1-nightly < 1-alpine < 1-zebra < 1-ea < 1-alpha < 1-beta < 1-milestone < 1-pre < 1-rc < 1-SNAPSHOT < 1",
  "1a1 = 1-alpha.1 < 1b1 = 1.BETA_1 < 1m1 < 1c1 = 1.cr1 = 1~rc1 < 1.final = 1-ga = 1-stable < 1-p1 < 1.post1 < 1-sp1",
  "1.0-rc1.dev1 < 1.0-rc1-SNAPSHOT < 1.0-rc1 < 1.0-rc1.1",
  "1.8.0 < 1.8.0_292 < 1.8.0_292-b10",
  "2024 < 2024-01-15 = 2024.1.15 < 2024-01-16 < 2024.2",
  "1.9007199254740992 < 1.9007199254740993 = 1.00009007199254740993",
])("%s", (ladder) => expectLadder(compareNatural, ladder));

test("it is a total order", () => {
  const pieces = [..."0012..--_~abp+", "rc", "dev", "snapshot", "ga", "sp", "zz", "-01-01"];
  const versions = fc
    .tuple(fc.constantFrom("1", "v1", "2024"), textOf(pieces, 5))
    .map((both) => both.join(""));
  expectTotalOrder(compareNatural, versions);
});

test("white space is trimmed", () => {
  expect(compareNatural(" 1.2\r\n", "1.2")).toBe(0);
});

test.each(["", "latest", "v", "1..2", "1.", "1-", "1 2", "1.é", "9.0/1"])(
  "%j is refused on either side",
  (source) => {
    for (const pair of [
      ["1", source],
      [source, "1"],
      [source, source],
    ]) {
      expect(faultOf(() => compareNatural(...pair))).toMatchObject({ code: "invalid-version", source });
    }
  },
);

test("a version may have 1,024 units, and must be a string", () => {
  expect(compareNatural("9".repeat(1024), "1")).toBe(1);
  expect(faultOf(() => compareNatural("9".repeat(1025), "1")).code).toBe("too-long");
  expect(() => compareNatural(1, "1")).toThrow(TypeError);
});

test("any text is read, or refused with a position", () => {
  expectOnlyParseErrors(textOf("v11.a-~ +é"), (text) => compareNatural(text, "1"));
});
