#!/usr/bin/env node
import { version } from "../package.json";
import { explain } from "./commands/explain.js";
import { filter } from "./commands/filter.js";
import { versions } from "./commands/versions.js";
import { MAIN_HELP } from "./help.js";
import { print } from "./output/print.js";
import { reportError } from "./output/report.js";

/** Each takes the arguments after its name, and says whether it found something. */
const COMMANDS = new Map([
  ["filter", filter],
  ["explain", explain],
  ["versions", versions],
]);

async function run([name, ...args]: string[]): Promise<boolean> {
  if (name === "--version" || name === "-V") await print(`${version}\n`);
  else if (name === "--help" || name === "-h" || name === "help") await print(MAIN_HELP);
  else {
    const command = COMMANDS.get(name);
    if (command) return command(args);
    const fault = name === undefined ? "a command is missing" : `"${name}" is no command`;
    throw new Error(`${fault}; use filter, explain or versions, or see xmatch --help`);
  }
  return true;
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough.
  if (error.code !== "EPIPE") reportError(error, "cannot write");
  process.exit();
});
// With standard error gone, there is nowhere left to complain.
process.stderr.on("error", () => {});

try {
  const hasFound = await run(process.argv.slice(2));
  process.exitCode ??= hasFound ? 0 : 1;
} catch (error) {
  reportError(error);
}
