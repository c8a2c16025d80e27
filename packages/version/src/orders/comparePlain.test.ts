import fc from "fast-check";
import { expect, test } from "vitest";
import { allTexts, forAll, realList, textOf } from "../../../../tools/testing/index.js";
import { compareKeys } from "./compareKeys.js";
import { comparePlain } from "./comparePlain.js";
import { naturalKey } from "./naturalKey.js";

// `naturalKey` throws on bad text, so this also shows that the fast path lets none through.
function isWrong(a, b) {
  const sign = Math.sign(comparePlain(a, b));
  return sign !== 0 && sign !== compareKeys(naturalKey(a), naturalKey(b));
}

test("on all short texts, it agrees with the keys or declines", () => {
  const texts = allTexts("01.-va", 4);
  expect(texts.flatMap((a) => texts.filter((b) => isWrong(a, b)).map((b) => [a, b]))).toEqual([]);
});

test("so it does after any shared start", () => {
  const pieces = [..."0129...---_~+ abV", "rc", "dev", "sp", "ga", "beta", "-01", "99999999999"];
  const starts = fc.constantFrom(
    "1",
    "v1.",
    "2024",
    "2024-01",
    "1.0-",
    "1.0-rc.",
    "1.0-r",
    "1.0-r1.",
    "2024-1-",
  );
  forAll(
    fc.tuple(starts, textOf(pieces, 2), textOf(pieces, 3), textOf(pieces, 3)),
    ([start, shared, a, b]) => expect(isWrong(start + shared + a, start + shared + b)).toBe(false),
    30_000,
  );
});

test("it decides neighbours among real versions", () => {
  const versions = realList("chromium-versions");
  expect(versions.slice(1).filter((version, i) => !comparePlain(versions[i], version))).toEqual([]);
});
