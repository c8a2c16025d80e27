import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

/** The top of the workspace. */
const root = fileURLToPath(new URL("..", import.meta.url));

const stamp = join(root, ".turbo", "set-up");
const lock = join(root, ".turbo", "set-up.lock");

/**
 * Runs the pinned pnpm and gives its exit code. npx also puts it on the PATH, where turbo looks for it.
 * @param {string[]} args
 * @param {import("node:child_process").StdioOptions} stdio
 * @param {string} [workspace]
 * @returns {number}
 */
export function pnpm(args, stdio, workspace = root) {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const { status, error } = spawnSync("npx", ["--yes", "--prefer-offline", packageManager, ...args], {
    cwd: workspace,
    stdio,
    shell: process.platform === "win32",
    env: {
      ...process.env,
      // `npm start -s` would silence the reasons for a failure too.
      npm_config_loglevel: "warn",
      // `npm install -g` would make npx install globally too.
      npm_config_global: "false",
      npm_config_location: "project",
      TURBO_TELEMETRY_DISABLED: "1",
      TURBO_NO_UPDATE_NOTIFIER: "1",
    },
  });
  if (error) console.error(`Cannot run npx: ${error.message}`);
  return status ?? 2;
}

/**
 * Installs and builds, unless nothing has changed. It speaks on standard error and leaves standard input unread.
 * @returns {Promise<void>}
 */
export async function setUp() {
  if (isCurrent()) return;
  await takeLock();
  const succeeds = (/** @type {string} */ command) => pnpm(command.split(" "), ["ignore", 2, 2]) === 0;
  const isReady =
    isCurrent() ||
    (succeeds("install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false") &&
      succeeds("exec turbo run build --output-logs=errors-only"));
  if (isReady) writeFileSync(stamp, fingerprint());
  rmSync(lock);
  if (!isReady) process.exit(2);
}

/** @returns {boolean} */
function isCurrent() {
  return existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint();
}

/**
 * Covers what a build reads and what it writes, so a deleted `dist` is noticed too.
 * @returns {string}
 */
function fingerprint() {
  const hash = createHash("sha256");
  const add = (/** @type {string} */ path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return;
    hash.update(stats.isDirectory() ? path : `${path} ${stats.size} ${stats.mtimeMs}`);
    if (!stats.isDirectory() || path.endsWith("node_modules")) return;
    for (const name of readdirSync(path)) if (name !== ".turbo") add(join(path, name));
  };
  const inputs = ["package.json", "pnpm-lock.yaml", "turbo.json", "tsconfig.base.json", "tools", "packages"];
  for (const name of [...inputs, "node_modules"]) add(join(root, name));
  return hash.digest("hex");
}

/**
 * Two commands of one pipeline start together, and only one of them may install.
 * @returns {Promise<void>}
 */
async function takeLock() {
  mkdirSync(join(root, ".turbo"), { recursive: true });
  for (;;) {
    try {
      return writeFileSync(lock, String(process.pid), { flag: "wx" });
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EEXIST") throw error;
    }
    await sleep(300);
    try {
      // Signal 0 only asks whether the holder still runs.
      process.kill(Number.parseInt(readFileSync(lock, "utf8"), 10), 0);
    } catch {
      rmSync(lock, { force: true });
    }
  }
}
