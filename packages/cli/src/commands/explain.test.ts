import { expect, test } from "vitest";
import { xmatch } from "../xmatch.test-setup.js";

test("each term has its own result", async () => {
  expect(await xmatch(["explain", "net.* & !*.trace | db", "net.trace"])).toEqual({
    out: `net.trace: does not match
  ✗ net.* & !*.trace | db
  ├─ ✗ net.* & !*.trace
  │  ├─ ✓ net.*
  │  └─ ✗ !*.trace
  │     └─ ✓ *.trace
  └─ ✗ db
`,
    err: "",
    code: 1,
  });
});

test.each([
  ["a* ab ac", 0],
  ["a* ab b", 1],
  ["-i A* ab", 0],
  ["-d . a.* a.b.c", 1],
  ["--digit # v#? v1x", 0],
  ["--single _ a? ab", 1],
  ["--escape ~ a~|b a|b", 0],
  ["*.(jpg|png) a.jpg", 2],
])("explain %s exits with %i", async (args, code) => {
  expect((await xmatch(`explain ${args}`)).code).toBe(code);
});

test("--json", async () => {
  const leaf = { description: "a", satisfied: false, children: [] };
  expect(JSON.parse((await xmatch("explain --json !a b")).out)).toEqual({
    candidate: "b",
    explanation: { description: "!a", satisfied: true, children: [leaf] },
  });
});

test("control characters are spelt out", async () => {
  expect((await xmatch(["explain", "a\x07*", "a\x07\n"])).out).toBe("a\\u0007\\n: matches\n  ✓ a\\u0007*\n");
});
