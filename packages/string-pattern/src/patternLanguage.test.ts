import { RuleIndex } from "@x/strings/internal";
import { expect, test } from "vitest";
import { allTexts, countVerified } from "../../../tools/testing/index.js";
import { patternLanguage } from "./patternLanguage.js";
import { patternLayout } from "./patternLayout.js";

test("wildcards for one character are steps of the index, so only the masks that match are verified", () => {
  const masks = allTexts("0a?#", 6).filter((mask) => mask.length === 6);
  const { hits, verified } = countVerified(
    RuleIndex,
    patternLanguage({ digitWildcard: "#" }),
    patternLayout,
    masks,
  )("0a1🦊0a");
  expect([hits.length, verified]).toEqual([3 * 2 * 2 * 1 * 3 * 2, hits.length]);
});
