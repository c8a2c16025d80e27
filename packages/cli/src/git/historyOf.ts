import type { History, Removal, Tree } from "@x/review";
import { type Base, renamesIn } from "./baseOf.js";
import type { Git } from "./Git.js";

const MAX_COMMITS = 5000;

/** What happened to the files that `tree` no longer has. */
export function historyOf(git: Git, tree: Tree, base: Base | undefined): History {
  // Finding renames there would make git download the content of every removed file.
  const isPartial = once(
    () => !!git.textIfAny(["config", "--get-regexp", "^(extensions\\.partialclone|remote\\..*\\.promisor)$"]),
  );
  const head = once(() => git.textIfAny(["rev-parse", "--verify", "HEAD"]));

  return {
    pending() {
      const removals: Removal[] = [];
      if (base) {
        const current = new Set(tree.files);
        const newPaths = new Map(Array.from(base.oldPaths, ([to, from]) => [from, to]));
        removals.push({
          files: base.tree.files.filter((file) => !current.has(file)),
          newPaths: () => newPaths,
        });
      }
      const hash = head();
      if (hash && hash !== base?.hash && !isPartial()) {
        const files = git.records([
          "diff-index",
          "-z",
          "--name-only",
          "--no-renames",
          "--diff-filter=D",
          hash,
          "--",
        ]);
        removals.push({ files, newPaths: once(() => renamesIn(git, ["diff-index", "--cached", hash])) });
      }
      return removals;
    },

    commits(paths) {
      if (!head() || isPartial()) return [];
      const hashes = git
        .text(["rev-list", "--first-parent", `--max-count=${MAX_COMMITS + 1}`, "HEAD", "--"])
        .split("\n");
      const parents = new Map(hashes.slice(1).map((parent, i) => [hashes[i], parent]));
      const pathspecs = paths.includes("") ? [] : new Set(paths);
      const records = git.records(
        [
          "diff-tree",
          "--stdin",
          "-r",
          "-z",
          "--name-status",
          "--no-renames",
          "--diff-filter=D",
          "--",
          ...pathspecs,
        ],
        Array.from(parents, (pair) => `${pair.join(" ")}\n`).join(""),
      );

      // The hash of each commit is followed by a D and a path for each of its files.
      const removals: (Removal & { files: string[] })[] = [];
      for (let i = 0; i < records.length; i++) {
        const hash = records[i];
        if (hash === "D") removals.at(-1)?.files.push(records[++i]);
        else
          removals.push({
            commit: hash.slice(0, 7),
            files: [],
            newPaths: once(() => renamesIn(git, ["diff-tree", "-r", parents.get(hash) as string, hash])),
          });
      }
      return removals;
    },
  };
}

function once<Value>(make: () => Value): () => Value {
  let made: [Value] | undefined;
  return () => {
    made ??= [make()];
    return made[0];
  };
}
