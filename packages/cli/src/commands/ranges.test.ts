import { expect, test } from "vitest";
import { xmatch } from "../xmatch.test-setup.js";

const ranges = (...args) => xmatch(["ranges", "--scheme", "npm", ...args]);

test.each([
  [">=1.0.0 <3.0.0", "^1.0.0 || ^2.0.0", "equal\nin both: 1.0.0\n", 0],
  ["~1.2", "^1.2", "subset\nin both: 1.2.0\nonly in the second: 1.3.0\n", 0],
  ["^1.2", "~1.2", "superset\nin both: 1.2.0\nonly in the first: 1.3.0\n", 1],
])("%s against %s", async (first, second, out, code) => {
  expect(await ranges(first, second)).toEqual({ out, err: "", code });
});

test("--json", async () => {
  expect(JSON.parse((await ranges("--json", "1", "2")).out)).toEqual({
    relation: "disjoint",
    both: null,
    onlyFirst: "1.0.0",
    onlySecond: "2.0.0",
  });
});

test("an invalid range is an error", async () => {
  expect(await ranges("1", ">=>")).toMatchObject({ out: "", code: 2 });
});
