import { expect, test } from "vitest";
import { patternOf } from "../pattern/patternOf.js";
import { segmentStrategyOf } from "./segmentStrategyOf.js";

const parse = (glob) =>
  patternOf(glob.split("/").map((name) => (name === "**" ? 0 : { runs: name.split("*") })));
const KEPT = { delimiter: "/", emptySegments: ["last"] };

test.each([
  ["a/b/**/*", { delimiter: "/" }, { kind: "subtree", lead: ["a", "b"], tail: "" }],
  ["**/*.js", KEPT, { kind: "subtree", lead: [], tail: ".js" }],
  ["**/*.js", { delimiter: "/" }, { kind: "general", tail: ".js" }],
  ["a/b*/**/long/c*.js", KEPT, { kind: "general", lead: ["a"], start: "b", key: "long", tail: ".js" }],
  ["a/*", KEPT, { kind: "general", lead: ["a"] }],
])("%s is classified", (glob, segmentation, strategy) => {
  expect(segmentStrategyOf(parse(glob), segmentation)).toMatchObject(strategy);
});

test("the tail does not stand for a segment that has a matcher", () => {
  const pattern = { runs: [[], [{ runs: ["", ".js"], matcher: () => false }]] };
  expect(segmentStrategyOf(pattern, KEPT)).toMatchObject({ kind: "general", remainder: pattern });
});
