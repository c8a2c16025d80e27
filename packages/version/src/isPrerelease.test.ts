import { expect, test } from "vitest";
import { isPrerelease } from "./index.js";

test("only the stage before a release counts", () => {
  const early = ["1.0-rc1", "1.0a1", "1.0.dev0", "1~1", " 20.11.1-alpine "];
  const others = [
    "1.0",
    "1.0+rc1",
    "1.0-sp1",
    "1.0-final",
    "1.0a",
    "1.8.0_292-b10",
    "2024-01-15",
    "beta",
    null,
  ];
  expect([...early, ...others].filter(isPrerelease)).toEqual(early);
});

test("the word prerelease is one", () => {
  expect(isPrerelease("1.0prerelease1")).toBe(true);
});
