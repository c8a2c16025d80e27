// Runs the command in the test's own process, which takes milliseconds.
import { Readable, Writable } from "node:stream";
import { folderWith } from "../../../tools/testing/index.js";
import { run } from "./run.js";

/** A string of arguments is cut at its spaces. Without `cwd`, the command runs in a new folder with `files`. */
export async function xmatch(
  args,
  { input = "", files = {}, cwd = folderWith(files), terminal = false, env = {}, encoding = "utf8" } = {},
) {
  const [out, err] = [[], []];
  const collecting = (chunks) => {
    const write = (chunk, _, done) => done(void chunks.push(chunk));
    return Object.assign(new Writable({ write }), { isTTY: terminal, getColorDepth: () => 1 });
  };
  const io = {
    cwd: () => cwd,
    env,
    stdin: Readable.from([Buffer.from(input)]),
    stdout: collecting(out),
    stderr: collecting(err),
  };
  const code = await run(typeof args === "string" ? args.split(" ") : args, io);
  return { out: Buffer.concat(out).toString(encoding), err: Buffer.concat(err).toString(), code };
}
