import { readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { MAX_RULE_BYTES } from "../../input/readRules.js";
import { gitRecords } from "./git.js";
import { MODES, type Tree, WHY_NOT_READ } from "./Tree.js";

/** The files under `root` that `git add -A` would commit. */
export async function workTree(root: string): Promise<Tree> {
  const [staged, added, deleted] = await Promise.all(
    [["--stage"], ["--others", "--exclude-standard"], ["--deleted"]].map((flags) =>
      gitRecords(root, ["ls-files", "-z", ...flags]),
    ),
  );

  const files = new Set<string>();
  const submodules = new Set<string>();
  const whyNotRead = new Map<string, string>();
  for (const record of staged) {
    // The mode, the hash and the stage, and then a tab and the path.
    const tab = record.indexOf("\t");
    const path = record.slice(tab + 1);
    files.add(path);
    if (record.startsWith(MODES.submodule)) submodules.add(path);
    else if (record[tab - 1] !== "0") whyNotRead.set(path, "it has a merge conflict");
    else if (record.startsWith(MODES.link)) whyNotRead.set(path, WHY_NOT_READ.link);
  }
  for (const path of deleted) files.delete(path);
  for (const name of added) {
    // A nested repository is listed as a folder.
    const path = name.replace(/\/$/, "");
    files.add(path);
    if (path !== name) submodules.add(path);
  }

  return {
    files: [...files],
    submodules,
    read: async (paths) => paths.map((path) => whyNotRead.get(path) ?? readFile(join(root, path))),
  };
}

function readFile(path: string): Buffer | string {
  try {
    // This also finds a link among the folders above the file.
    if (realpathSync(path) !== path) return WHY_NOT_READ.link;
    const stats = statSync(path);
    if (!stats.isFile()) return "it is not a plain file";
    return stats.size > MAX_RULE_BYTES ? WHY_NOT_READ.large : readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "ENOENT") return `it cannot be read (${code})`;
    return path.includes("\ufffd")
      ? "its name is not UTF-8"
      : "it is not in this sparse checkout, or is a broken link";
  }
}
