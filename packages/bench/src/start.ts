import { compareCommands, XMATCH } from "./compareCommands.js";

/** Prints how long the command takes to start, beside a Node that runs nothing. */
export function start(): void {
  // Without the report of memory, whose import would slow the bare Node too.
  const commands = {
    "A bare Node": [process.execPath, "-e", ""],
    "xmatch --version": [process.execPath, XMATCH[XMATCH.length - 1], "--version"],
  };
  compareCommands("Starting, with a target of 2.2× or less", commands, { rounds: 40 });
}
