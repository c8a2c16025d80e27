// The GitHub Action in packages/cli/action.yml. It writes only below RUNNER_TEMP, to the job's summary, and to .git
// when it fetches.
import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { buildCommand } from "./buildCommand.mjs";

/** GitHub drops a summary of more than 1 MiB, and a character takes up to three bytes. */
const MAX_SUMMARY_LENGTH = 100_000;
/** As many commits as `xmatch check` looks through for a file that was moved. */
const HISTORY_LENGTH = 5_000;

const { env } = process;
const folder = resolve(env.INPUT_PATH || ".");
const copy = mkdtempSync(join(env.RUNNER_TEMP ?? tmpdir(), "xmatch-"));

try {
  process.exitCode = review();
} catch (error) {
  const { message } = /** @type {Error} */ (error);
  console.log(`::error title=xmatch::${message.replace(/[%\r\n]/g, encodeURIComponent)}`);
  process.exitCode = 2;
} finally {
  rmSync(copy, { recursive: true, force: true });
}

/** @returns {number} The exit code of `xmatch check`. */
function review() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19))
    throw new Error(
      `this needs Node 20.19 or later, and the job has ${process.version}; run it before setup-node`,
    );
  if (git("rev-parse", "HEAD").status !== 0)
    throw new Error(`git finds no checkout in ${folder}; run actions/checkout first`);

  const base = env.GITHUB_EVENT_NAME === "pull_request" ? [`--base=${fetchBase()}`] : [];
  const command = build();
  /** @type {(args: string[], stdout: "inherit" | "pipe") => import("node:child_process").SpawnSyncReturns<string>} */
  const xmatch = (args, stdout) =>
    spawnSync(process.execPath, [command, ...args], {
      cwd: folder,
      stdio: ["ignore", stdout, stdout],
      encoding: "utf8",
      maxBuffer: Infinity,
    });

  const exclusions = (env.INPUT_EXCLUDE ?? "").split("\n").filter((glob) => glob.trim());
  const check = ["check", ...base, ...exclusions.map((glob) => `--exclude=${glob.trim()}`)];
  // Older commits only say where a missing file went, so the check goes on without them.
  if (isShallow() && xmatch([...check, "--only=unmatched"], "pipe").status === 1)
    fetch(`--deepen=${HISTORY_LENGTH}`, head());

  const only = env.INPUT_ONLY ? [`--only=${env.INPUT_ONLY}`] : [];
  const { status } = xmatch([...check, ...only, "--github"], "inherit");
  if (base.length) {
    const { stdout, stderr } = xmatch(["why", ...base], "pipe");
    summarise(stdout + stderr);
  }
  return status ?? 2;
}

/**
 * Builds in a copy, because for `uses: ./…` the action's checkout is the user's.
 * @returns {string} The path of the command.
 */
function build() {
  const sources = ["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml", "tsconfig.base.json"];
  for (const name of [...sources, "packages", "tools"]) {
    cpSync(fileURLToPath(new URL(`../${name}`, import.meta.url)), join(copy, name), {
      recursive: true,
      filter: (path) => !["node_modules", "dist"].includes(basename(path)),
    });
  }
  return buildCommand(copy);
}

/** @returns {string} A commit whose merge base with HEAD is where the pull request starts. */
function fetchBase() {
  // By default the checkout is GitHub's merge of the pull request into its base, which is the first parent.
  const parents = git("cat-file", "commit", "HEAD")
    .stdout.split("\n\n")[0]
    .match(/(?<=^parent )\w+$/gm);
  if (
    /^refs\/pull\/\d+\/merge$/.test(env.GITHUB_REF ?? "") &&
    head() === env.GITHUB_SHA &&
    parents?.length === 2
  ) {
    if (git("rev-parse", "--verify", "HEAD^").status !== 0) expectFetched(fetch("--deepen=1", head()));
    return parents[0];
  }

  // In a part of the history, git may take an older commit for the merge base.
  const branch = `refs/remotes/origin/${env.GITHUB_BASE_REF}`;
  const refspec = `+refs/heads/${env.GITHUB_BASE_REF}:${branch}`;
  if (isShallow()) expectFetched(fetch("--unshallow", refspec, head()));
  else if (git("rev-parse", "--verify", branch).status !== 0) expectFetched(fetch("--quiet", refspec));
  return branch;
}

/** @param {string} answers What `xmatch why` printed. */
function summarise(answers) {
  if (!env.GITHUB_STEP_SUMMARY) return;
  const text = answers.slice(0, MAX_SUMMARY_LENGTH).trimEnd();
  // Nothing in a code block is Markdown or HTML, and only a fence as long as the first one ends it.
  const fence = "`".repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const rest =
    answers.length > MAX_SUMMARY_LENGTH
      ? "\nThe rest is cut off. Run `xmatch why --base` for all of it.\n"
      : "";
  appendFileSync(
    env.GITHUB_STEP_SUMMARY,
    `### Owners, workflows and labels for the changed files\n\n${fence}text\n${text}\n${fence}\n${rest}`,
  );
}

/** @param {{ status: number | null, stderr: string }} fetched */
function expectFetched({ status, stderr }) {
  if (status !== 0)
    throw new Error(
      `git cannot fetch the base of the pull request; give actions/checkout fetch-depth: 0\n${stderr}`,
    );
}

/**
 * @param {string} flag
 * @param {string[]} refspecs
 */
function fetch(flag, ...refspecs) {
  return git("fetch", "--no-tags", "--no-recurse-submodules", flag, "origin", ...refspecs);
}

function head() {
  return git("rev-parse", "HEAD").stdout.trim();
}

function isShallow() {
  return git("rev-parse", "--is-shallow-repository").stdout.trim() === "true";
}

/** @param {string[]} args */
function git(...args) {
  // Windows looks for a program in the current folder first, so that must never be the repository.
  return spawnSync("git", ["-C", folder, ...args], { cwd: copy, encoding: "utf8" });
}
