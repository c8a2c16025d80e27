import { lstatSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import type { Repository } from "@x/review";
import { excerpt } from "../output/excerpt.js";
import type { Shell } from "../Shell.js";
import { readInput } from "./readLines.js";
import { unquoted } from "./unquoted.js";

/**
 * The paths from `root` for those that the user gave as to git, or with `-` on standard input. A folder ends in `/`, and
 * the root is the empty text.
 */
export async function readPaths(
  shell: Shell,
  given: readonly string[],
  root: string,
  paths: Repository["paths"],
): Promise<string[]> {
  const all = given.filter((path) => path !== "-");
  if (all.includes("")) throw new Error("a path cannot be empty; for the current folder, write .");
  if (given.includes("-")) {
    await readInput(shell, "-", ({ lines }) => {
      for (const line of lines) if (line) all.push(unquoted(line) ?? line);
      return false;
    });
  }

  return all.map((written) => {
    const absolute = shell.resolve(written);
    const path = pathFrom(root, absolute);
    if (path === undefined) throw new Error(`${excerpt(written)} is outside the repository`);
    const isFolder =
      written.endsWith("/") ||
      written.endsWith(sep) ||
      isFolderOnDisk(absolute) ||
      (!paths.has(path) && paths.hasFolder(`${path}/`));
    return path && isFolder ? `${path}/` : path;
  });
}

/** A link on the way to the repository is followed, but one inside it is not. */
function pathFrom(root: string, absolute: string): string | undefined {
  const inside = relative(root, absolute);
  if (inside.split(sep)[0] !== ".." && !isAbsolute(inside)) return inside.replaceAll(sep, "/");
  let found: string | undefined;
  for (
    let [folder, rest] = [absolute, ""];
    folder !== dirname(folder);
    [folder, rest] = [dirname(folder), join(basename(folder), rest)]
  ) {
    const real = orUndefined(() => realpathSync(folder));
    if (real === root || real?.startsWith(root + sep)) found = pathFrom(root, join(real, rest));
  }
  return found;
}

function isFolderOnDisk(path: string): boolean {
  return !!orUndefined(() => lstatSync(path, { throwIfNoEntry: false }))?.isDirectory();
}

/** A path need not exist, and may even be one that the system refuses. */
function orUndefined<Value>(lookUp: () => Value): Value | undefined {
  try {
    return lookUp();
  } catch {
    return undefined;
  }
}
