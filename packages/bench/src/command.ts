import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { realList } from "./lists.js";

const LINES = 10_000_000;
const XMATCH = fileURLToPath(new URL("dist/main.js", import.meta.resolve("@x/cli/package.json")));
const IAM_RULES = fileURLToPath(new URL("../../../data/iam-rules.txt", import.meta.url));

/** Makes a Node process end by writing its peak memory, in kB, to standard error. */
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const BARE_LOOP = `let rest = "", count = 0;
for await (const chunk of (await import("node:fs")).createReadStream(process.argv[1], "utf8")) {
  const lines = (rest + chunk).split("\\n");
  rest = lines.pop();
  count += lines.length;
}
console.log(count);`;

/** Prints the time and the peak memory of `xmatch filter` on ten million lines. */
export function command(): void {
  const folder = mkdtempSync(join(tmpdir(), "xmatch-bench-"));
  const file = join(folder, "names.txt");
  try {
    const names = realList("jdk-classes");
    for (let left = LINES; left > 0; left -= names.length)
      appendFileSync(file, `${names.slice(0, left).join("\n")}\n`);
    const node = [process.execPath, "--import", REPORT_MEMORY];
    const filter = [...node, XMATCH, "filter"];
    compare({
      "A bare loop that splits lines": [...node, "--input-type=module", "-e", BARE_LOOP, file],
      "filter -c '*Exception'": [...filter, "-c", "*Exception", file],
      "grep -c 'Exception$'": ["grep", "-c", "Exception$", file],
      "filter -c -i '*stream*'": [...filter, "-c", "-i", "*stream*", file],
      "filter -d . 'java..*Exception & !java.lang..*'": [
        ...filter,
        "-d",
        ".",
        "java..*Exception & !java.lang..*",
        file,
      ],
      "filter '*', which prints every line": [...filter, "*", file],
      "filter -c -f iam-rules.txt": [...filter, "-c", "-f", IAM_RULES, file],
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The first command is the base of the ratios. */
function compare(commands: Record<string, string[]>): void {
  const results = Object.entries(commands).map(([name, args]) => ({
    name,
    args,
    seconds: Infinity,
    peak: 0,
  }));
  for (let round = 0; round < 3; round++) {
    for (const result of results) {
      const [program, ...args] = result.args;
      const start = performance.now();
      // Lines are thrown away, but not a count: grep stops early if it writes to the null device.
      const output = args.includes("-c") ? "pipe" : "ignore";
      const { status, stderr } = spawnSync(program, args, { stdio: ["ignore", output, "pipe"] });
      if (status !== 0) throw new Error(`${result.name} failed: ${stderr}`);
      result.seconds = Math.min(result.seconds, (performance.now() - start) / 1000);
      result.peak = Math.max(result.peak, Number(stderr) / 1000);
    }
  }
  console.log(
    "\nTen million lines\n\n| Command | Seconds | Of the bare loop | Peak MB |\n| --- | --- | --- | --- |",
  );
  for (const { name, seconds, peak } of results) {
    console.log(
      `| ${name} | ${seconds.toFixed(2)} | ${(seconds / results[0].seconds).toFixed(2)}× | ${Math.round(peak) || "not measured"} |`,
    );
  }
}
