import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT, read } from "./workspace.js";

/** The start of a command for the pinned pnpm. */
export const PNPM: string[] = [
  "npx",
  "--yes",
  "--prefer-offline",
  JSON.parse(read("package.json")).packageManager,
];

/** What npm and pnpm told this process about the checkout must not reach a project outside it. */
const ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|execpath|config_(local_prefix|user_agent))|pnpm_|INIT_CWD|NODE_PATH)/i.test(
        name,
      ),
  ),
);

/** Runs a command and gives its standard output. If it fails, the error holds all that it printed. */
export function run(cwd: string, [program, ...args]: string[], env: NodeJS.ProcessEnv = {}): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env: { ...ENV, ...env }, maxBuffer: Infinity }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    ).stdin?.end();
  });
}

/** A temporary folder outside the checkout. */
export class Scratch {
  readonly path: string = mkdtempSync(join(tmpdir(), "x-outside-"));

  /** A new project that has installed `packages` with npm. */
  async project(name: string, packages: string[]): Promise<string> {
    const folder = join(this.path, name);
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
    await run(folder, ["npm", "install", "--no-audit", "--no-fund", ...packages]);
    return folder;
  }

  /** A new git repository of the checkout's files as they are now, committed or not. */
  async repository(): Promise<string> {
    const folder = join(this.path, "repository");
    const files = await run(ROOT, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
    for (const file of files.split("\0")) {
      if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
    }
    const steps = [
      "init -b main",
      "config user.name test",
      "config user.email test@example.test",
      "add -A",
      "commit -m copy",
    ];
    for (const step of steps) await run(folder, ["git", ...step.split(" ")]);
    return folder;
  }

  remove(): void {
    rmSync(this.path, { recursive: true, force: true });
  }
}
