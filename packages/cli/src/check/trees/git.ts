import { execFile } from "node:child_process";
import { realpathSync, statSync } from "node:fs";

/** A git command that ran and failed. Its message is what git said. */
export class GitError extends Error {}

/** Runs a git command that only reads, without a shell, and gives its output. */
export function git(folder: string, args: readonly string[], input = ""): Promise<Buffer> {
  // Git would otherwise refresh the index, and start the program that a repository's settings name as its monitor.
  const argv = ["--no-optional-locks", "-c", "core.fsmonitor=false", ...args];
  return new Promise((resolve, reject) => {
    const child = execFile(
      "git",
      argv,
      { cwd: folder, encoding: "buffer", maxBuffer: Infinity },
      (error, output, said) => {
        if (!error) resolve(output);
        else if (error.code === "ENOENT")
          reject(new Error("check needs git, which is not installed or not on the PATH"));
        else reject(new GitError(`git: ${String(said).trim().split("\n")[0] || error.message}`));
      },
    );
    // If git ends before it has read its input, the callback says why.
    child.stdin?.on("error", () => {}).end(input);
  });
}

/** The records that a git command prints with `-z`. A name that is not UTF-8 gets U+FFFD. */
export async function gitRecords(folder: string, args: readonly string[]): Promise<string[]> {
  return (await git(folder, args)).toString().split("\0").slice(0, -1);
}

/** The root of the work tree that holds `folder`. */
export async function rootOf(folder: string): Promise<string> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`${folder}: no such folder`);
  try {
    return realpathSync(String(await git(folder, ["rev-parse", "--show-toplevel"])).replace(/\n$/, ""));
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    throw new Error(`${folder}: check needs the work tree of a git repository (${error.message})`);
  }
}
