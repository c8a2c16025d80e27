import { fstatSync, type Stats } from "node:fs";
import { open } from "node:fs/promises";
import type { Shell } from "../Shell.js";
import { type Batch, splitLines } from "./splitLines.js";
import { toUtf8 } from "./toUtf8.js";

const CHUNK_BYTES = 64 * 1024;

/** How output and messages name a file. */
export function labelOf(file: string): string {
  return file === "-" ? "(standard input)" : file;
}

/**
 * Passes the lines of a file, or for `-` of standard input, to `take` until that returns true. Says whether the file
 * could be read. If not, the error is reported, so that the caller can go on to the next.
 *
 * `isEchoed` says that lines are printed as they are read, which would never end if the file is also the output.
 */
export async function readInput(
  shell: Shell,
  file: string,
  take: (batch: Batch) => Promise<boolean> | boolean,
  isEchoed = false,
): Promise<boolean> {
  let hasWarned = false;
  try {
    for await (const batch of splitLines(toUtf8(readChunks(shell, file, isEchoed)))) {
      const nul = batch.isOdd ? batch.lines.findIndex((line) => line.includes("\0")) : -1;
      if (nul >= 0) batch.lines.length = nul;
      const fault: ReturnType<typeof faultIn> = hasWarned ? undefined : faultIn(batch);
      if (fault && fault.index < batch.lines.length)
        shell.warn(`${labelOf(file)}:${batch.first + fault.index}: ${fault.reason}`);
      hasWarned ||= !!fault;
      if (await take(batch)) break;
      if (nul >= 0) {
        const reason =
          "a NUL; give one name on each line, without -z or -print0, and save UTF-16 with a byte-order mark or as UTF-8";
        shell.reportError(new Error(reason), `${labelOf(file)}:${batch.first + nul}`);
        return false;
      }
    }
    return true;
  } catch (error) {
    shell.reportError(error, labelOf(file));
    return false;
  }
}

/** The first line that will not match as its author thinks. */
function faultIn({ lines, damaged, isOdd }: Batch): { index: number; reason: string } | undefined {
  if (damaged) {
    const [index] = damaged.keys();
    return { index, reason: "not valid UTF-8; invalid bytes in this file are read as U+FFFD" };
  }
  const index = isOdd ? lines.findIndex((line) => line.includes("\ufeff")) : -1;
  return index < 0
    ? undefined
    : {
        index,
        reason: "a byte-order mark is inside the line, as if two files were joined without a line break",
      };
}

/** The bytes of a file. Only a regular file is read ahead, so that no read is left waiting for a slow writer once the answer is known. */
export async function* readChunks(shell: Shell, file: string, isEchoed: boolean): AsyncGenerator<Buffer> {
  const check = (input: Stats) => {
    // Node would present a directory on standard input as an empty file.
    if (input.isDirectory()) throw new Error("illegal operation on a directory");
    const { fd } = shell.io.stdout;
    const output = isEchoed && input.isFile() && fd !== undefined ? fstatSync(fd) : undefined;
    if (output?.ino === input.ino && output.dev === input.dev)
      throw new Error("the input file is also the output");
  };
  if (file === "-") {
    const { stdin } = shell.io;
    if (stdin.fd !== undefined) check(fstatSync(stdin.fd));
    if (!stdin.destroyed) yield* stdin;
    return;
  }
  const handle = await open(shell.resolve(file));
  try {
    const stats = await handle.stat();
    check(stats);
    if (stats.isFile()) return yield* handle.createReadStream({ autoClose: false });
    for (;;) {
      const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafe(CHUNK_BYTES), 0, CHUNK_BYTES, null);
      if (!bytesRead) return;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await handle.close();
  }
}
