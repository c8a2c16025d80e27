#!/usr/bin/env node
import { version } from "../package.json";
import { check } from "./commands/check.js";
import { diff } from "./commands/diff.js";
import { explain } from "./commands/explain.js";
import { filter } from "./commands/filter.js";
import { lint } from "./commands/lint.js";
import { ranges } from "./commands/ranges.js";
import { versions } from "./commands/versions.js";
import { MAIN_HELP } from "./help.js";
import { print } from "./output/print.js";
import { reportError } from "./output/report.js";

/** Each takes the arguments after its name, and says whether to exit with 0. */
const COMMANDS = new Map([
  ["check", check],
  ["filter", filter],
  ["explain", explain],
  ["lint", lint],
  ["diff", diff],
  ["versions", versions],
  ["ranges", ranges],
]);

async function run([name, ...args]: string[]): Promise<boolean> {
  if (name === "--version" || name === "-V") await print(`${version}\n`);
  else if (name === "--help" || name === "-h" || name === "help") await print(MAIN_HELP);
  else {
    const command = COMMANDS.get(name);
    if (command) return command(args);
    const fault = name === undefined ? "a command is missing" : `"${name}" is not a command`;
    throw new Error(
      `${fault}; use check, filter, explain, lint, diff, versions or ranges, or see xmatch --help`,
    );
  }
  return true;
}

// `print` learns of a fault from its own write.
process.stdout.on("error", () => {});
// With standard error gone, there is nowhere left to complain.
process.stderr.on("error", () => {});

try {
  const isSuccess = await run(process.argv.slice(2));
  process.exitCode ??= isSuccess ? 0 : 1;
} catch (error) {
  reportError(error);
}
