import { expect, test } from "vitest";
import { expectLadder, expectTotalOrder, faultOf, textOf } from "../../../../tools/testing/index.js";
import { compareSemver } from "../index.js";

test.each([
  "1.0.0-alpha < 1.0.0-alpha.1 < 1.0.0-alpha.beta < 1.0.0-beta.2 < 1.0.0-beta.11 < 1.0.0 = v1.0.0+a-b < 1.10.0",
  "1.0.0-9 < 1.0.0-10 < 1.0.0-- < 1.0.0-0a < 1.0.0-RC < 1.0.0-rc10 < 1.0.0-rc9",
  "1.0.0-9007199254740992 < 1.0.0-9007199254740993",
])("%s", (ladder) => expectLadder(compareSemver, ladder));

test("it is a total order", () => {
  expectTotalOrder(
    compareSemver,
    textOf("012..--aB+", 5).map((rest) => `1.0.0-${rest}`),
  );
});

test.each(["1.2", "1.2.3.4", "01.2.3", "1.2.3-01", "1.2.3-", "1.2.3-a_b", "1.2.3+"])(
  "%j is refused",
  (source) => {
    expect(faultOf(() => compareSemver(source, "1.0.0"))).toMatchObject({ code: "invalid-version", source });
  },
);
