import { expect, test } from "vitest";
import { allTexts, expectAgreement, faultOf, slowTokens } from "../../../tools/testing/index.js";
import { compileCapture } from "./index.js";

test.each([
  ["com..*Dao", "com.a..b.UserDao", ["a.b", "User"]],
  ["com..*Dao", "com.Dao", ["", ""]],
  ["com..*Dao", "org.Dao", undefined],
  ["*", null, undefined],
])("%j on %j gives %j", (pattern, text, expected) => {
  expect(compileCapture(pattern, { delimiter: "." })(text)).toEqual(expected);
});

test.each([
  [".", "ab."],
  ["::", ["a", ":", "::"]],
])("every short pattern captures what the slow matcher does, cut at %j", (delimiter, texts) => {
  const capturerOf = (pattern) => compileCapture(pattern, { delimiter });
  const patterns = allTexts(["a", "*", delimiter, delimiter.repeat(2)], 5).filter(
    (each) => !faultOf(() => capturerOf(each)),
  );
  expectAgreement(patterns, allTexts(texts, 6), capturerOf, (pattern, text) =>
    slowTokens(pattern, text, { delimiter }),
  );
});
