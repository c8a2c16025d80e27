import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Makes a Node process end by writing its peak memory, in kB, to standard error. */
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** Starts Node with a heap of 512 MB, and lets it report its memory. */
export const NODE = [process.execPath, "--max-old-space-size=512", "--import", REPORT_MEMORY];
/** Starts the command in the same way. */
export const XMATCH = [
  ...NODE,
  fileURLToPath(new URL("dist/main.js", import.meta.resolve("@x/cli/package.json"))),
];

/** Calls `use` with a folder, which is deleted afterwards. */
export function inScratchFolder(use: (folder: string) => void): void {
  const folder = mkdtempSync(join(tmpdir(), "xmatch-bench-"));
  try {
    use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** How commands are run. */
interface Settings {
  /** By name, the commands that must end with another exit code than 0. */
  exitCodes?: Record<string, number>;
  rounds?: number;
  cwd?: string;
}

/** Prints the best time and the peak memory of each command. The first command is the base of the ratios. */
export function compareCommands(
  title: string,
  commands: Record<string, string[]>,
  { exitCodes = {}, rounds = 3, cwd }: Settings = {},
): void {
  const results = Object.entries(commands).map(([name, args]) => ({
    name,
    args,
    seconds: Infinity,
    peak: 0,
  }));
  for (let round = 0; round < rounds; round++) {
    for (const result of results) {
      const [program, ...args] = result.args;
      const start = performance.now();
      // Lines are thrown away, but not a count: grep stops early if it writes to the null device.
      const output = args.includes("-c") ? "pipe" : "ignore";
      const { status, stderr } = spawnSync(program, args, {
        cwd,
        stdio: ["ignore", output, "pipe"],
        encoding: "utf8",
      });
      if (status !== (exitCodes[result.name] ?? 0)) throw new Error(`${result.name} failed: ${stderr}`);
      result.seconds = Math.min(result.seconds, (performance.now() - start) / 1000);
      result.peak = Math.max(result.peak, Number(stderr.trimEnd().split("\n").at(-1)) / 1000);
    }
  }
  console.log(`\n${title}\n\n| Command | Seconds | Of the first | Peak MB |\n| --- | --- | --- | --- |`);
  for (const { name, seconds, peak } of results) {
    console.log(
      `| ${name} | ${seconds.toPrecision(3)} | ${(seconds / results[0].seconds).toPrecision(2)}× | ${Math.round(peak) || "not measured"} |`,
    );
  }
}
