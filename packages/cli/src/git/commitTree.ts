import type { Tree } from "@x/review";
import { decode, MAX_RULE_BYTES } from "../input/decode.js";
import type { Git } from "./Git.js";
import { MODES, WHY_NOT_READ } from "./readContent.js";

/** The files of the commit or tree with this hash. */
export function commitTree(git: Git, hash: string): Tree {
  // The mode, the type and the hash, and then a tab and the path.
  const records = new Map<string, string>();
  const submodules = new Set<string>();
  for (const record of git.records(["ls-tree", "-r", "-z", "--full-tree", hash])) {
    const path = record.slice(record.indexOf("\t") + 1);
    records.set(path, record);
    if (record.startsWith(MODES.submodule)) submodules.add(path);
  }

  const read: Tree["read"] = (paths) => {
    const entries = paths.map((path) => records.get(path)?.split(/\s/, 3));
    const wanted = entries.map((entry) => (entry ? `${entry[2]}\n` : "")).join("");
    const output = wanted ? git.bytes(["cat-file", "--batch"], wanted) : Buffer.alloc(0);
    let at = 0;
    return entries.map((entry) => {
      if (!entry) return undefined;
      // Each object is a line with its hash, type and size, and then its bytes and a line break.
      const start = output.indexOf("\n", at) + 1;
      const size = Number(output.toString("latin1", at, start).split(" ")[2]);
      at = Number.isNaN(size) ? start : start + size + 1;
      if (Number.isNaN(size)) return "git does not have its content";
      if (entry[0] === MODES.link) return WHY_NOT_READ.link;
      return size > MAX_RULE_BYTES ? WHY_NOT_READ.large : decode(output.subarray(start, start + size));
    });
  };
  return { files: [...records.keys()], submodules, read };
}
