import { fstatSync, type Stats } from "node:fs";
import { open } from "node:fs/promises";
import { reportError, warn } from "../output/report.js";
import { isMixed, MIXED } from "./mixedEncoding.js";
import { type Batch, splitLines } from "./splitLines.js";
import { type Encoding, toUtf8 } from "./toUtf8.js";

const CHUNK_BYTES = 64 * 1024;

/** Lines, and the encoding in which they were read. */
export interface Lines extends Batch {
  encoding: Encoding;
}

/** How output and messages name a file. */
export function labelOf(file: string): string {
  return file === "-" ? "(standard input)" : file;
}

/**
 * The lines of a file, or for `-` of standard input, however they were saved. `isEchoed` says that they are
 * printed as they are read, which would never end if the file is the output too.
 */
export async function* readLines(file: string, isEchoed = false): AsyncGenerator<Lines> {
  let encoding: Encoding = "utf-8";
  const chunks = toUtf8(readChunks(file, isEchoed), (found) => {
    encoding = found;
  });
  for await (const batch of splitLines(chunks)) yield { ...batch, encoding };
}

/**
 * Hands the lines of an input to `take`, until that returns true. Says whether the file could be read;
 * if not, the fault is reported, so that the caller can go on to the next.
 */
export async function readInput(
  file: string,
  take: (batch: Batch) => Promise<boolean> | boolean,
  isEchoed = false,
): Promise<boolean> {
  let hasWarned = false;
  try {
    for await (const batch of readLines(file, isEchoed)) {
      const fault: ReturnType<typeof faultIn> = hasWarned ? undefined : faultIn(batch);
      if (fault) warn(`${labelOf(file)}:${batch.first + fault.index}: ${fault.reason}`);
      hasWarned ||= !!fault;
      if (await take(batch)) break;
    }
    return true;
  } catch (error) {
    reportError(error, labelOf(file));
    return false;
  }
}

/** The first line that will not match as its author thinks. */
function faultIn({
  lines,
  damaged,
  isOdd,
  isLast = false,
  encoding,
}: Lines): { index: number; reason: string } | undefined {
  const mixed =
    isOdd || encoding !== "utf-8" ? lines.findIndex((line) => isMixed(line, encoding, isLast)) : -1;
  if (mixed >= 0) return { index: mixed, reason: `${lines[mixed].includes("\0") ? "a NUL: " : ""}${MIXED}` };
  if (damaged) {
    const [index] = damaged.keys();
    return {
      index,
      reason: encoding === "utf-8" ? "not valid UTF-8; bad bytes in this file are read as U+FFFD" : MIXED,
    };
  }
  const index = isOdd ? lines.findIndex((line) => line.includes("\ufeff")) : -1;
  return index < 0
    ? undefined
    : {
        index,
        reason: "a byte-order mark stands inside the line, as if two files were joined without a line break",
      };
}

/** Only a regular file is read ahead, so that no read is left waiting for a slow writer once the answer is known. */
async function* readChunks(file: string, isEchoed: boolean): AsyncGenerator<Buffer> {
  const check = (input: Stats) => {
    // Node would present a directory on standard input as an empty file.
    if (input.isDirectory()) throw new Error("illegal operation on a directory");
    const output = isEchoed && input.isFile() ? fstatSync(1) : undefined;
    if (output?.ino === input.ino && output.dev === input.dev)
      throw new Error("the input file is also the output");
  };
  if (file === "-") {
    check(fstatSync(0));
    if (!process.stdin.destroyed) yield* process.stdin;
    return;
  }
  const handle = await open(file);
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
