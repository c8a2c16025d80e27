import { expect, test } from "vitest";
import { allTexts, expectAgreement, forAll, nearMatch, slowText } from "../../../tools/testing/index.js";
import { compileCapture } from "./index.js";

test("each wildcard captures, and a run of stars once", () => {
  expect(compileCapture("?-**.#", { digitWildcard: "#" })("🦊-a.b.7")).toEqual(["🦊", "a.b", "7"]);
});

test.each([true, false])("it captures what the slow matcher does; * may be empty: %s", (mayBeEmpty) => {
  const options = {
    singleCharWildcard: "?",
    digitWildcard: "#",
    multiCharWildcardMatchesEmptyString: mayBeEmpty,
  };
  const expected = (pattern, text) => slowText(pattern, text, options);
  expectAgreement(
    allTexts("a*?#", 4),
    allTexts("a1🦊", 5),
    (each) => compileCapture(each, options),
    expected,
  );
  forAll(nearMatch("*?#"), ({ pattern, text }) => {
    const folded = { ...options, ignoreCase: true };
    expect(compileCapture(pattern, folded)(text)).toEqual(slowText(pattern, text, folded));
  });
});
