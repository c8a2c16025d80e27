import type { ChangedFile, Tree } from "@x/review";
import { excerpt } from "../output/excerpt.js";
import { commitTree } from "./commitTree.js";
import type { Git } from "./Git.js";

/** What a change started from. */
export interface Base {
  readonly hash: string;
  readonly tree: Tree;
  /** For each renamed file, its old path by its new one. */
  readonly oldPaths: ReadonlyMap<string, string>;
}

/** The merge base of `ref` and `HEAD`. Before the first commit, `HEAD` has no files. */
export function baseOf(git: Git, ref: string): Base {
  const hash = mergeBaseOf(git, ref);
  const renames = renamesIn(git, ["diff-index", "--cached", hash]);
  return {
    hash,
    tree: commitTree(git, hash),
    oldPaths: new Map(Array.from(renames, ([from, to]) => [to, from])),
  };
}

/** The new paths by the old ones, for a command of git's that compares. Unlike `git diff`, those never rewrite the index. */
export function renamesIn(git: Git, [command, ...sides]: string[]): Map<string, string> {
  const records = git.records([command, "-M", "-z", "--name-status", "--diff-filter=R", ...sides, "--"]);
  const renames = new Map<string, string>();
  for (let i = 0; i < records.length; i += 3) renames.set(records[i + 1], records[i + 2]);
  return renames;
}

/** The files that differ between the base and the work tree. A rename is a deletion and an addition. */
export function changedFiles(git: Git, { hash, tree: before, oldPaths }: Base, after: Tree): ChangedFile[] {
  // Counting lines makes git compare contents. Otherwise a file that was only touched would count.
  const counts = git.records([
    "diff-index",
    "-z",
    "--numstat",
    "--no-renames",
    "--no-textconv",
    "--ignore-submodules=dirty",
    hash,
    "--",
  ]);
  const differing = new Set(counts.map((record) => record.replace(/^\S+\t\S+\t/, "")));
  const [old, current, oldNames] = [before.files, after.files, oldPaths.values()].map(
    (paths) => new Set(paths),
  );
  return [...new Set([...old, ...current])].sort().flatMap((path): ChangedFile | [] => {
    const status = !old.has(path) ? "added" : current.has(path) ? "modified" : "deleted";
    if (status === "modified" && !differing.has(path)) return [];
    const isSubmodule = after.submodules.has(path) || before.submodules.has(path);
    return { path, status, isSubmodule, isOldName: status === "deleted" && oldNames.has(path) };
  });
}

function mergeBaseOf(git: Git, ref: string): string {
  const commit = git.textIfAny(["rev-parse", "--verify", "--end-of-options", `${ref}^{commit}`]);
  if (!commit && ref === "HEAD") return git.text(["hash-object", "-t", "tree", "--stdin"]);
  const base = commit && git.textIfAny(["merge-base", commit, "HEAD"]);
  if (base) return base;
  const missing = commit ? `the merge base of ${excerpt(ref)} and HEAD` : `the commit ${excerpt(ref)}`;
  const isShallow = git.text(["rev-parse", "--is-shallow-repository"]) === "true";
  const advice = isShallow
    ? "fetch it with git fetch --unshallow, or with fetch-depth: 0 in actions/checkout"
    : "check the name, or get it with git fetch";
  throw new Error(`git cannot find ${missing}; ${advice}`);
}
