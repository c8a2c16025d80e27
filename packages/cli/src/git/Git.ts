import { execFile, spawnSync } from "node:child_process";
import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Shell } from "../Shell.js";

/** A git command that ran and failed. Its message is what git said. */
class GitError extends Error {}

/** What git sets for a hook. These would tie every command to that repository, and move its root to the current folder. */
const HOOK_VARIABLES = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|\w+_PATHSPECS)$/;

/** Runs the git commands that only read, in one repository and without a shell. */
export class Git {
  readonly root: string;
  readonly #env: NodeJS.ProcessEnv;

  private constructor(root: string, env: NodeJS.ProcessEnv) {
    this.root = root;
    this.#env = env;
  }

  /** For the work tree that holds `folder`. */
  static holding(folder: string, shell: Shell): Git {
    const start = shell.resolve(folder);
    if (!statSync(start, { throwIfNoEntry: false })?.isDirectory())
      throw new Error(`${folder}: no such folder`);
    const env = Object.fromEntries(
      Object.entries(shell.io.env).filter(([name]) => !HOOK_VARIABLES.test(name)),
    );
    try {
      const [root, gitFolder] = ["--show-toplevel", "--absolute-git-dir"].map((flag) =>
        realpathSync(new Git(start, env).text(["rev-parse", flag])),
      );
      // While git commits some paths, it keeps them in an index of their own.
      const index = shell.io.env.GIT_INDEX_FILE && resolve(root, shell.io.env.GIT_INDEX_FILE);
      const isOwn = index && existsSync(index) && realpathSync(dirname(index)) === gitFolder;
      return new Git(root, isOwn ? { ...env, GIT_INDEX_FILE: index } : env);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      throw new Error(`${folder}: this needs the work tree of a git repository (${error.message})`);
    }
  }

  /** The output of a command. */
  bytes(args: readonly string[], input = ""): Buffer {
    const { error, status, stdout, stderr } = spawnSync("git", this.#argv(args), { ...this.#options, input });
    if (status !== 0) throw failure(error, stderr);
    return stdout;
  }

  /** The output of a command, without its last line break. */
  text(args: readonly string[]): string {
    return String(this.bytes(args)).replace(/\n$/, "");
  }

  /** The same, or `undefined` if the command fails, as it does for a setting or a commit that does not exist. */
  textIfAny(args: readonly string[]): string | undefined {
    try {
      return this.text(args);
    } catch (error) {
      if (error instanceof GitError) return undefined;
      throw error;
    }
  }

  /** The records that a command prints with `-z`. A name that is not UTF-8 gets U+FFFD. */
  records(args: readonly string[], input?: string): string[] {
    return recordsOf(this.bytes(args, input));
  }

  /** The same for commands that run side by side. */
  recordsLater(args: readonly string[]): Promise<string[]> {
    return new Promise((done, fail) => {
      execFile("git", this.#argv(args), { ...this.#options, encoding: "buffer" }, (error, stdout, stderr) =>
        error ? fail(failure(error, stderr)) : done(recordsOf(stdout)),
      );
    });
  }

  #argv(args: readonly string[]): string[] {
    // git would otherwise refresh the index, and start the program that a repository's settings name as its monitor.
    return [
      "-C",
      this.root,
      "--no-optional-locks",
      "--literal-pathspecs",
      "-c",
      "core.fsmonitor=false",
      ...args,
    ];
  }

  get #options(): { cwd: string; env: NodeJS.ProcessEnv; maxBuffer: number } {
    // Windows looks for a program in the current folder first, so that must never be the repository.
    return { cwd: dirname(process.execPath), env: this.#env, maxBuffer: Infinity };
  }
}

function recordsOf(output: Buffer): string[] {
  return output.toString().split("\0").slice(0, -1);
}

function failure(error: (Error & { code?: unknown }) | undefined, said: Buffer | null): Error {
  if (error?.code === "ENOENT") return new Error("this needs git, which is not installed or not on the PATH");
  return new GitError(
    `git: ${
      String(said ?? "")
        .trim()
        .split("\n")[0] || error?.message
    }`,
  );
}
