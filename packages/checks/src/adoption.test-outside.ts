// The ways to get xmatch into a repository that has no Node files.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { blocksOf } from "./examples.js";
import { expectCommandToWork } from "./installed.js";
import { run, Scratch } from "./scratch.js";
import { read } from "./workspace.js";

const scratch = new Scratch();
let source: string;
beforeAll(async () => {
  source = await scratch.repository();
});
afterAll(() => scratch.remove());

const git = async (folder, ...args) =>
  (await run(folder, ["git", "-c", "user.name=test", "-c", "user.email=test@example.test", ...args])).trim();

async function stage(folder, files) {
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  await git(folder, "add", "-A");
}

async function repositoryOf(name, files) {
  await git(scratch.path, "init", "-b", "main", name);
  await stage(join(scratch.path, name), files);
  return join(scratch.path, name);
}

const GO = {
  ".github/workflows/api.yml": "on:\n  pull_request:\n    paths: [api/**]\n",
  ".github/CODEOWNERS": "/legacy/ @org/old\n*.txt @org/docs\n",
  "api/main.go": "package main\n",
};

test("a global install from a git URL gives xmatch", async () => {
  const prefix = join(scratch.path, "global");
  const [line] = blocksOf(read("docs/check.md"), "sh")[0].split("\n");
  const install = line.replace(/git\+\S+/, `git+file://${source}`).split(" ");
  const linking = install.filter((word) => word !== "--install-links");
  await expect(run(scratch.path, linking, { npm_config_prefix: prefix })).rejects.toThrow(
    "Add --install-links",
  );
  await run(scratch.path, install, { npm_config_prefix: prefix });
  await expectCommandToWork(prefix, join(prefix, "bin/xmatch"));
});

test("pre-commit reports what a commit breaks, also in the first commit", async () => {
  const folder = await repositoryOf("hooked", GO);
  const env = { PRE_COMMIT_HOME: join(scratch.path, "pre-commit") };
  await expect(run(folder, ["pre-commit", "try-repo", source], env)).rejects.toThrow(
    /xmatch check\.+Failed.*CODEOWNERS:1: \/legacy\/ @org\/old matches no file/s,
  );
  await git(folder, "commit", "-m", "first");

  const config = blocksOf(read("docs/check.md"), "yaml")
    .find((block) => block.startsWith("repos:"))
    .replace(/repo: .*/, `repo: ${source}`)
    .replace(/rev: .*/, `rev: ${await git(source, "rev-parse", "HEAD")}`);
  await stage(folder, { ".pre-commit-config.yaml": config });
  expect(await run(folder, ["pre-commit", "run"], env)).toMatch(/xmatch check\.+Passed/);

  await git(folder, "mv", "api", "server");
  const failure = await run(folder, ["pre-commit", "run"], env).catch((error) => error.message);
  expect(failure).toContain("api.yml:3: api/** matches no file");
  expect(failure).not.toContain("legacy");
});

describe("the action", () => {
  const ODD_NAME = "```<img src=x>$(touch owned).txt";
  const ODD_BRANCH = "release/$(touch>owned)";
  const { inputs, runs } = parse(read("packages/cli/action.yml"));
  let origin: string;

  beforeAll(async () => {
    origin = await repositoryOf("origin", { ...GO, "legacy/a.go": "package legacy\n" });
    await git(origin, "commit", "-m", "first");
    await git(origin, "mv", "legacy", "attic");
    await git(origin, "commit", "-m", "move legacy");
    await git(origin, "switch", "-c", "feature");
    await git(origin, "mv", "api", "server");
    await git(origin, "commit", "-m", "move api");
    await stage(origin, { [ODD_NAME]: "" });
    await git(origin, "commit", "-m", "add a file");
    await git(origin, "switch", "main");
    await stage(origin, { "only-on-main.txt": "" });
    await git(origin, "commit", "-m", "go on");
    await git(origin, "branch", ODD_BRANCH);
    await git(origin, "switch", "--detach");
    await git(origin, "merge", "feature");
    await git(origin, "update-ref", "refs/pull/1/merge", "HEAD");
  });

  /** Fetches one commit as actions/checkout does, and runs the action's step as the runner does. */
  async function job(name, ref, variables, { given = {}, remote = origin } = {}) {
    const [workspace, temp] = ["workspace", "temp"].map((each) => join(scratch.path, name, each));
    mkdirSync(temp, { recursive: true });
    await git(scratch.path, "init", workspace);
    await git(workspace, "fetch", "--depth=1", `file://${origin}`, ref);
    await git(workspace, "switch", "--detach", "FETCH_HEAD");
    await git(workspace, "remote", "add", "origin", `file://${remote}`);

    const summary = join(scratch.path, name, "summary.md");
    writeFileSync(summary, "");
    const [step] = runs.steps;
    const env = {
      GITHUB_ACTION_PATH: join(source, "packages/cli"),
      GITHUB_STEP_SUMMARY: summary,
      GITHUB_REF: ref,
      GITHUB_SHA: await git(workspace, "rev-parse", "HEAD"),
      RUNNER_TEMP: temp,
      NODE_ENV: "production",
      ...variables,
    };
    for (const [variable, expression] of Object.entries(step.env)) {
      const input = expression.match(/^\$\{\{ inputs\.(\w+) \}\}$/)[1];
      env[variable] = given[input] ?? inputs[input].default ?? "";
    }
    const log = await run(workspace, ["bash", "-c", `${step.run}; echo "exit $?"`], env);

    for (const folder of [workspace, source])
      expect(await git(folder, "status", "--short", "--ignored")).toBe("");
    expect(readdirSync(temp)).toEqual([]);
    return { log, summary: readFileSync(summary, "utf8") };
  }

  const PULL = { GITHUB_EVENT_NAME: "pull_request", GITHUB_BASE_REF: ODD_BRANCH };

  test.each([
    ["merge", "refs/pull/1/merge"],
    ["head", "refs/heads/feature"],
  ])("annotates and summarises a pull request, from a shallow clone of its %s", async (name, ref) => {
    const { log, summary } = await job(name, ref, PULL);
    expect(log).toMatch(/^::error file=.github\/workflows\/api.yml,line=3,.*server\/\*\*.*\nexit 1\n$/);
    expect(summary).toMatch(/^###.*\n\n````text\n.*api\.yml:3.*\n````\n$/s);
    expect(summary).toContain(ODD_NAME);
    expect(summary).not.toContain("only-on-main");
  });

  test("checks everything after a push, with the history that explains a finding", async () => {
    const { log, summary } = await job("push", "refs/heads/main", { GITHUB_EVENT_NAME: "push" });
    expect(log).toMatch(/^::error file=.github\/CODEOWNERS,line=1,.*attic\/a\.go.*\nexit 1\n$/);
    expect(summary).toBe("");
  });

  test("takes its inputs as text", async () => {
    const given = { exclude: '"; touch owned; "\n--help\n**/CODEOWNERS\n', only: "unmatched,invalid" };
    const { log } = await job("inputs", "refs/heads/main", { GITHUB_EVENT_NAME: "push" }, { given });
    expect(log).toBe("exit 0\n");
  });

  test("says what to do if it cannot fetch", async () => {
    const { log } = await job("offline", "refs/pull/1/merge", PULL, { remote: join(scratch.path, "gone") });
    expect(log).toMatch(/^::error title=xmatch::git cannot fetch .* fetch-depth: 0%0A.*\nexit 2\n$/);
  });
});
