import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compareCommands, inScratchFolder, NODE, XMATCH } from "./compareCommands.js";
import { hostNames, realList } from "./lists.js";

const LINES = 10_000_000;
const IAM_RULES = fileURLToPath(new URL("../../../data/iam-rules.txt", import.meta.url));
const FILTER = [...XMATCH, "filter"];

const BARE_LOOP = `let rest = "", count = 0;
for await (const chunk of (await import("node:fs")).createReadStream(process.argv[1], "utf8")) {
  const lines = (rest + chunk).split("\\n");
  rest = lines.pop();
  count += lines.length;
}
console.log(count);`;
const SET_LOOK_UP = `const { readFileSync } = await import("node:fs");
const [rules, names] = process.argv.slice(1).map((file) => readFileSync(file, "utf8").split("\\n"));
const blocked = new Set(rules);
console.log(names.filter((name) => blocked.has(name)).length);`;

/** Prints the time and the peak memory of `xmatch filter` on ten million lines, and with a million rules. */
export function command(): void {
  inScratchFolder((folder) => {
    const file = join(folder, "names.txt");
    const names = realList("jdk-classes");
    for (let left = LINES; left > 0; left -= names.length)
      appendFileSync(file, `${names.slice(0, left).join("\n")}\n`);
    const segments = "java..*Exception & !java.lang..*";
    compareCommands("Ten million lines", {
      "A bare loop that splits lines": [...NODE, "--input-type=module", "-e", BARE_LOOP, file],
      "filter -c '*Exception'": [...FILTER, "-c", "*Exception", file],
      "grep -c 'Exception$'": ["grep", "-c", "Exception$", file],
      "filter -c -i '*stream*'": [...FILTER, "-c", "-i", "*stream*", file],
      [`filter -d . '${segments}'`]: [...FILTER, "-d", ".", segments, file],
      "filter '*', which prints every line": [...FILTER, "*", file],
      "filter -c -f iam-rules.txt": [...FILTER, "-c", "-f", IAM_RULES, file],
    });

    const [rules, hosts] = [join(folder, "rules.txt"), join(folder, "hosts.txt")];
    writeFileSync(rules, hostNames(1_000_000).join("\n"));
    writeFileSync(hosts, hostNames(1000).join("\n"));
    compareCommands("A block list of a million host names", {
      "A script with a Set": [...NODE, "--input-type=module", "-e", SET_LOOK_UP, rules, hosts],
      "filter -c -f": [...FILTER, "-c", "-f", rules, hosts],
    });
  });
}
