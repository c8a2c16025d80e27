import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { check } from "./check.js";
import { command } from "./command.js";
import { contend } from "./contend.js";
import { growth } from "./growth.js";
import { race } from "./race.js";
import { sizes } from "./sizes.js";
import { start } from "./start.js";
import { SUITES } from "./suites/index.js";

const { values, positionals } = parseArgs({
  options: { contender: { type: "string" } },
  allowPositionals: true,
});
// First, while this process is small: a child starts with its parent's peak memory on record.
const parts = new Map<string, () => Promise<void> | void>([
  ["start", start],
  ["command", command],
  ["check", check],
]);
for (const [name, suite] of Object.entries(SUITES)) parts.set(name, () => race(name, suite()));
parts.set("growth", growth).set("sizes", sizes);

const unknown = positionals.find((name) => !parts.has(name));
if (unknown) {
  console.error(`"${unknown}" is not a part of the benchmark; choose from ${[...parts.keys()].join(", ")}`);
  process.exitCode = 2;
} else if (values.contender) contend(SUITES[positionals[0]](), values.contender);
else {
  console.log(`Node ${process.versions.node}, ${cpus()[0]?.model}`);
  for (const [name, run] of parts) if (!positionals.length || positionals.includes(name)) await run();
}
