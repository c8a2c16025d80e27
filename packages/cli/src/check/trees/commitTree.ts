import { MAX_RULE_BYTES } from "../../input/readRules.js";
import { git, gitRecords } from "./git.js";
import { MODES, type Tree, WHY_NOT_READ } from "./Tree.js";

/** The files of the commit with this hash. */
export async function commitTree(root: string, commit: string): Promise<Tree> {
  // The mode, the type and the hash, and then a tab and the path.
  const records = new Map<string, string>();
  const submodules = new Set<string>();
  for (const record of await gitRecords(root, ["ls-tree", "-r", "-z", "--full-tree", commit])) {
    const path = record.slice(record.indexOf("\t") + 1);
    records.set(path, record);
    if (record.startsWith(MODES.submodule)) submodules.add(path);
  }

  const read: Tree["read"] = async (paths) => {
    const entries = paths.map((path) => (records.get(path) as string).split(/\s/, 3));
    const output = await git(
      root,
      ["cat-file", "--batch"],
      entries.map(([, , hash]) => `${hash}\n`).join(""),
    );
    let at = 0;
    return entries.map(([mode]) => {
      // Each object is a line with its hash, type and size, and then its bytes and a line break.
      const start = output.indexOf("\n", at) + 1;
      const size = Number(output.toString("latin1", at, start).split(" ")[2]);
      at = Number.isNaN(size) ? start : start + size + 1;
      if (Number.isNaN(size)) return "git does not have its content";
      if (mode === MODES.link) return WHY_NOT_READ.link;
      return size > MAX_RULE_BYTES ? WHY_NOT_READ.large : output.subarray(start, start + size);
    });
  };
  return { files: [...records.keys()], submodules, read };
}
