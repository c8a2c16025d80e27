import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pnpm } from "./setUp.mjs";

/**
 * Builds the command alone in a fresh copy of the repository, with the dependencies of the lock file.
 * @param {string} copy
 * @returns {string} The path of the command.
 */
export function buildCommand(copy) {
  // Our own CI checks the lock file against pnpm's policies, which takes up to a minute. Hashes are still verified here.
  const install = "install --frozen-lockfile --trust-lockfile --ignore-scripts --filter=@x/cli...";
  const command = join(copy, "dist", "xmatch.js");
  const bundle = [join(copy, "tools", "bundleCommand.mjs"), command];
  if (
    pnpm(install.split(" "), ["ignore", 2, 2], copy) !== 0 ||
    spawnSync(process.execPath, bundle, { stdio: ["ignore", 2, 2] }).status !== 0
  )
    throw new Error("xmatch could not be built; the reason is printed above");
  return command;
}
