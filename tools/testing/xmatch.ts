import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

/** The built command. */
export const XMATCH: string = fileURLToPath(new URL("../../packages/cli/dist/main.js", import.meta.url));

interface Setting {
  input?: string | Buffer;
  /** By name, in the folder where the command runs. */
  files?: Record<string, string | Buffer>;
  /** Makes the command take both of its outputs for a terminal. */
  terminal?: boolean;
  env?: Record<string, string>;
}

const AS_TERMINAL =
  "data:text/javascript,for (const stream of [process.stdout, process.stderr]) Object.assign(stream, { isTTY: true, getColorDepth: (await import('node:tty')).WriteStream.prototype.getColorDepth })";

/** A new folder with these files, which is removed after the test. */
export function folderWith(files: Record<string, string | Buffer> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "xmatch-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

/** Writes files by their paths from `folder`. */
export function writeFiles(folder: string, files: Record<string, string | Buffer>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Runs the built command as a process. A string of arguments is cut at its spaces. */
export function spawnXmatch(
  args: string | string[],
  setting: Setting = {},
): { out: string; err: string; code: number | null } {
  const { input = "", files = {}, terminal, env } = setting;
  const argv = [
    ...(terminal ? ["--import", AS_TERMINAL] : []),
    XMATCH,
    ...(typeof args === "string" ? args.split(" ") : args),
  ];
  const { stdout, stderr, status } = spawnSync(process.execPath, argv, {
    cwd: folderWith(files),
    input,
    env: { ...env },
    maxBuffer: Infinity,
  });
  return { out: stdout.toString(), err: stderr.toString(), code: status };
}

/** Runs a bash script in an empty folder, with `xmatch` as a command and its heap capped at 512 MB. */
export function inShell(script: string): { out: string; err: string } {
  const cwd = mkdtempSync(join(tmpdir(), "xmatch-"));
  try {
    const prelude = 'xmatch() { "$NODE" --max-old-space-size=512 "$XMATCH" "$@"; }';
    const env = { PATH: process.env.PATH, NODE: process.execPath, XMATCH };
    const { stdout, stderr } = spawnSync("bash", ["--norc", "-c", `${prelude}\n${script}`], {
      cwd,
      env,
      encoding: "utf8",
      timeout: 100_000,
    });
    return { out: stdout, err: stderr };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
