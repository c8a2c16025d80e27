import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The built command. */
export const XMATCH: string = fileURLToPath(new URL("../../packages/cli/dist/main.js", import.meta.url));

interface Setting {
  input?: string | Buffer;
  /** By name, in the folder where the command runs. */
  files?: Record<string, string | Buffer>;
  /** Makes the command take both of its outputs for a terminal. */
  terminal?: boolean;
  env?: Record<string, string>;
  encoding?: BufferEncoding;
}

const AS_TERMINAL = "data:text/javascript,process.stdout.isTTY=process.stderr.isTTY=true";

/** Runs the built command as a process. A string of arguments is cut at its spaces. */
export function xmatch(
  args: string | string[],
  setting: Setting = {},
): { out: string; err: string; code: number | null } {
  const { input = "", files = {}, terminal, env, encoding = "utf8" } = setting;
  const cwd = mkdtempSync(join(tmpdir(), "xmatch-"));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
    const argv = [
      ...(terminal ? ["--import", AS_TERMINAL] : []),
      XMATCH,
      ...(typeof args === "string" ? args.split(" ") : args),
    ];
    const { stdout, stderr, status } = spawnSync(process.execPath, argv, {
      cwd,
      input,
      env: { ...env },
      maxBuffer: Infinity,
    });
    return { out: stdout.toString(encoding), err: stderr.toString(), code: status };
  } finally {
    rmSync(cwd, { recursive: true });
  }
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
