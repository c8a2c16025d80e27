import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compareCommands, inScratchFolder, NODE, XMATCH } from "./compareCommands.js";
import { repositoryPaths } from "./repository.js";

/** Finds the lines of a CODEOWNERS file that match no file, and stops at the first hit of each. */
const PLAIN_SCRIPT = `const [library, folder] = process.argv.slice(1);
const { default: picomatch } = await import(library);
const { execFileSync } = await import("node:child_process");
const { readFileSync } = await import("node:fs");
const files = execFileSync("git", ["ls-files", "-zco", "--exclude-standard"], { cwd: folder, encoding: "utf8", maxBuffer: 1e9 }).split("\\0");
for (const line of readFileSync(folder + "/CODEOWNERS", "utf8").split("\\n")) {
  const glob = line.split(" ")[0].slice(1).replace(/\\/$/, "/**");
  const matches = picomatch(glob, { dot: true });
  if (files.some((file) => matches(file))) continue;
  console.log(line);
  process.exitCode = 1;
}`;

/** Prints the time and the peak memory of `xmatch check` and `xmatch why` on a small and a large generated repository. */
export function check(): void {
  for (const [files, rules] of [
    [5000, 125],
    [200_000, 5000],
  ]) {
    inScratchFolder((folder) => {
      const paths = writeRepository(folder, files, rules);
      // A step that shares no factor with the size of a project reaches every kind of path.
      const asked = Array.from({ length: 1000 }, (_, i) => paths[(i * 199) % files]);
      const script = [...NODE, "--input-type=module", "-e", PLAIN_SCRIPT, import.meta.resolve("picomatch")];
      const commands = {
        "A script with picomatch": [...script, folder],
        check: [...XMATCH, "check", folder],
        "why, for 1,000 paths": [...XMATCH, "why", ...asked],
      };
      compareCommands(`A repository of ${files} files and ${rules} rules`, commands, {
        exitCodes: { "A script with picomatch": 1, check: 1 },
        cwd: folder,
      });
    });
  }
}

/** Each project has 200 files and five lines in CODEOWNERS. One line in fifty names a folder that is gone. */
function writeRepository(folder: string, files: number, rules: number): string[] {
  const project = repositoryPaths(200);
  const paths = Array.from(
    { length: files },
    (_, i) => `projects/p${Math.floor(i / 200)}/${project[i % 200]}`,
  );
  for (const path of paths) {
    const file = join(folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, "");
  }
  const lines = Array.from({ length: rules }, (_, i) => {
    const own = i % 50 === 49 ? "gone/" : ["", "docs/", "test/", "src/**/*.json", "packages/*/lib/"][i % 5];
    return `/projects/p${Math.floor(i / 5)}/${own} @org/team${i % 97}`;
  });
  writeFileSync(join(folder, "CODEOWNERS"), lines.join("\n"));
  execFileSync("git", ["init", "--quiet"], { cwd: folder });
  execFileSync("git", ["add", "--all"], { cwd: folder });
  return paths;
}
