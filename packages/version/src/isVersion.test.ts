import { expect, test } from "vitest";
import { faultOf, forAll, textOf } from "../../../tools/testing/index.js";
import { compareNatural, isVersion } from "./index.js";

test("it says whether compareNatural reads the text", () => {
  forAll(textOf("v11..a-_~ +é"), (text) =>
    expect(isVersion(text)).toBe(!faultOf(() => compareNatural(text, "1"))),
  );
  expect([null, 1, "1".repeat(1025)].filter(isVersion)).toEqual([]);
});
