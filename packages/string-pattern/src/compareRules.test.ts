import { expect, test } from "vitest";
import { allTexts, expectExactAnalysis, hardRules, textOf } from "../../../tools/testing/index.js";
import * as stringPattern from "./index.js";

const { compareRules } = stringPattern;
const DIGITS = { digitWildcard: "#" };

test.each([
  [DIGITS, "a1*?#", "a12x"],
  [{ multiCharWildcardMatchesEmptyString: false }, "a🦊*?", "a🦊x"],
])("it agrees with trying every short text (%#)", (options, symbols, letters) => {
  expectExactAnalysis(stringPattern, options, textOf(symbols, 4), allTexts(letters, 5));
});

test("many rules together can cover one", () => {
  const codes = allTexts("0123456789", 3).filter((code) => code.length === 3);
  expect(compareRules("###", codes, DIGITS).relation).toBe("equal");
  expect(
    compareRules(
      ["###"],
      codes.filter((code) => code !== "742"),
      DIGITS,
    ).onlyFirst,
  ).toEqual([{ rule: "###", example: "742" }]);
});

test("a hard question is refused, and the error names the rule and the option", () => {
  const rule = "#".repeat(60);
  const fault = {
    name: "RangeError",
    code: "too-hard",
    rule,
    maxSteps: 100_000,
    message: expect.stringContaining("maxSteps"),
  };
  expect(() => compareRules([rule], hardRules(30), { ...DIGITS, maxSteps: 100_000 })).toThrow(
    expect.objectContaining(fault),
  );
  expect(compareRules(["####"], hardRules(2), DIGITS).relation).toBe("subset");
});
