// What a user first tries in a project that has installed the packages.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { blocksOf } from "./examples.js";
import { run } from "./scratch.js";
import { read } from "./workspace.js";

/** The first example in the README of a library. */
export function firstExampleOf(name: string): string {
  return blocksOf(read(`packages/${name}/README.md`), "ts")[0];
}

/** Runs a program in `folder`, and gives what it prints. */
export function node(folder: string, type: "module" | "commonjs", program: string): Promise<string> {
  return run(folder, ["node", `--input-type=${type}`, "-e", program]);
}

/** Tries `filter` and `check` in `folder`, by default with the `xmatch` that it has installed. */
export async function expectCommandToWork(
  folder: string,
  xmatch: string = join(folder, "node_modules/.bin/xmatch"),
): Promise<void> {
  writeFileSync(join(folder, "names"), "a.b\nb.a\n");
  expect(await run(folder, [xmatch, "filter", "-d", ".", "a..*", "names"])).toBe("a.b\n");

  mkdirSync(join(folder, "repo/.github/workflows"), { recursive: true });
  writeFileSync(join(folder, "repo/.github/workflows/a.yml"), "on:\n  push:\n    paths: [gone/**]\n");
  await run(folder, ["git", "init", "-q", "repo"]);
  await expect(run(folder, [xmatch, "check", "repo"])).rejects.toThrow("a.yml:3: gone/** matches no file");
}
