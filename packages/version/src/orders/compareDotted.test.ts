import { expect, test } from "vitest";
import {
  expectLadder,
  expectOnlyParseErrors,
  expectTotalOrder,
  faultOf,
  textOf,
} from "../../../../tools/testing/index.js";
import { compareDotted } from "../index.js";

test.each([
  "3.0 < 3.1 < 3.1.0 < 3.1.1",
  "0.1.22 < 0.11.2 < 2.4 = 02.04 < 10.0",
  "1.4.2_02 < 1.4.7a < 1.4.7b < 1.4.10_01 < 1.5.0_02 < 1.5.0_17",
  "1.beta < 1.0 < 1.0-rc1 < 1.8.0_292 < 1.8.0_92",
  "9007199254740992 < 9007199254740993 = 00009007199254740993",
])("%s", (ladder) => expectLadder(compareDotted, ladder));

test("it is a total order", () => {
  expectTotalOrder(
    compareDotted,
    textOf("0012...aB-_", 5).map((rest) => `1${rest}`),
  );
});

test.each(["", "v1", "1..2", "1.", "1a.2", "1.2+3", "1.٣"])("%j is refused", (source) => {
  expect(faultOf(() => compareDotted("1", source))).toMatchObject({ code: "invalid-version", source });
});

test("any text is read, or refused with a position", () => {
  expectOnlyParseErrors(textOf("11.a- +"), (text) => compareDotted(text, "1"));
});
