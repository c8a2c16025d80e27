import { expectTypeOf, test } from "vitest";
import { compileTags } from "./index.js";

test("the predicate takes a list, and not one string", () => {
  const matches = compileTags("not @slow");
  expectTypeOf([["@fast"], new Set(["@slow"])].filter(matches)).toBeArray();
  matches(undefined);
  matches(JSON.parse("[]"));
  matches([] as unknown);
  // @ts-expect-error
  matches("@fast");
  // @ts-expect-error
  ["@fast"].filter(matches);
});
