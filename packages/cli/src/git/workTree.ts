import { realpathSync } from "node:fs";
import { join } from "node:path";
import type { Content, Tree } from "@x/review";
import type { Git } from "./Git.js";
import { MODES, readContent, WHY_NOT_READ } from "./readContent.js";

/** The files that `git add -A` would commit. */
export async function workTree(git: Git): Promise<Tree> {
  const [staged, added, deleted] = await Promise.all(
    [["--stage"], ["--others", "--exclude-standard"], ["--deleted"]].map((flags) =>
      git.recordsLater(["ls-files", "-z", ...flags]),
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

  const read = (file: string): Content | undefined => {
    const path = join(git.root, file);
    // This also finds a link among the folders above the file.
    const content =
      whyNotRead.get(file) ??
      readContent(path, () => (realpathSync(path) === path ? undefined : WHY_NOT_READ.link));
    if (content !== undefined || !files.has(file)) return content;
    return file.includes("\ufffd")
      ? "its name is not UTF-8"
      : "it is not in this sparse checkout, or is a broken link";
  };
  return { files: [...files], submodules, read: (paths) => paths.map(read) };
}
