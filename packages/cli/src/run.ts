import { listOf } from "@x/review";
import { version } from "../package.json";
import { check } from "./commands/check.js";
import { diff } from "./commands/diff.js";
import { explain } from "./commands/explain.js";
import { filter } from "./commands/filter.js";
import { lint } from "./commands/lint.js";
import { ranges } from "./commands/ranges.js";
import { versions } from "./commands/versions.js";
import { why } from "./commands/why.js";
import { MAIN_HELP } from "./help.js";
import { type Io, Shell, WriteFailure } from "./Shell.js";

/** Each takes the arguments after its name, and says whether to exit with 0. */
const COMMANDS = new Map(Object.entries({ check, why, filter, explain, lint, diff, versions, ranges }));

/** Runs `xmatch` with these arguments, and gives its exit code. */
export async function run(args: string[], io: Io): Promise<0 | 1 | 2> {
  const shell = new Shell(io);
  try {
    const isSuccess = await dispatch(args, shell);
    return shell.hasFailed ? 2 : isSuccess ? 0 : 1;
  } catch (error) {
    if (!(error instanceof WriteFailure)) shell.reportError(error);
    return 2;
  }
}

async function dispatch([name, ...args]: string[], shell: Shell): Promise<boolean> {
  if (name === "--version" || name === "-V") await shell.print(`${version}\n`);
  else if (name === "--help" || name === "-h" || name === "help") await shell.print(MAIN_HELP);
  else {
    const command = COMMANDS.get(name);
    if (command) return command(args, shell);
    const fault = name === undefined ? "a command is missing" : `"${name}" is not a command`;
    throw new Error(`${fault}; use ${listOf([...COMMANDS.keys()], "or")}, or see xmatch --help`);
  }
  return true;
}
