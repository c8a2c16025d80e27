import { excerpt } from "../../output/excerpt.js";
import { commitTree } from "./commitTree.js";
import { GitError, git, gitRecords } from "./git.js";
import type { Tree } from "./Tree.js";

/** What a change started from. */
export interface Base {
  readonly tree: Tree;
  /** For each renamed file, its old path by its new one. */
  readonly oldPaths: ReadonlyMap<string, string>;
}

/** The merge base of `ref` and `HEAD`. */
export async function baseOf(root: string, ref: string): Promise<Base> {
  const hashOf = async (args: string[], fault: string) => {
    try {
      return String(await git(root, args)).trim();
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      throw new Error(
        `${fault}; fetch it with git fetch --unshallow, or with fetch-depth: 0 in actions/checkout`,
      );
    }
  };
  const commit = await hashOf(
    ["rev-parse", "--verify", "--end-of-options", `${ref}^{commit}`],
    `git cannot find the commit ${excerpt(ref)}`,
  );
  const base = await hashOf(
    ["merge-base", commit, "HEAD"],
    `git cannot find the merge base of ${excerpt(ref)} and HEAD`,
  );

  const [tree, renames] = await Promise.all([
    commitTree(root, base),
    // Unlike `git diff`, this never rewrites the index.
    gitRecords(root, ["diff-index", "--cached", "-M", "-z", "--name-status", "--diff-filter=R", base, "--"]),
  ]);
  const oldPaths = new Map<string, string>();
  for (let i = 0; i < renames.length; i += 3) oldPaths.set(renames[i + 2], renames[i + 1]);
  return { tree, oldPaths };
}
