import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { spawnXmatch, XMATCH } from "../../../tools/testing/index.js";

test("a line is printed while the input is still open", async () => {
  const child = spawn(process.execPath, [XMATCH, "filter", "a*"]);
  child.stdin.write("b\na\n");
  expect(String(await once(child.stdout, "data"))).toBe("a\n");
  child.stdin.end();
  expect(await once(child, "close")).toEqual([0, null]);
});

test("a closed pipe ends it quietly", async () => {
  const child = spawn(process.execPath, [XMATCH, "filter", "*"]);
  child.stdin.on("error", () => {}).end("name\n".repeat(1e6));
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await Promise.all([child.stderr.toArray(), once(child, "close")])).toEqual([[], [0, null]]);
});

test.each([
  [false, {}, false],
  [true, {}, true],
  [true, { NO_COLOR: "1" }, false],
  [false, { FORCE_COLOR: "1" }, true],
])("on a terminal (%s) with %j, there is colour: %s", (terminal, env, hasColour) => {
  expect(spawnXmatch("explain a a", { terminal, env: { TERM: "xterm", ...env } }).out.includes("\x1b[")).toBe(
    hasColour,
  );
});
