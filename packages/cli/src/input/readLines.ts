import { createReadStream, fstatSync } from "node:fs";
import { reportError, warn } from "../output/report.js";
import { type Batch, splitLines } from "./splitLines.js";
import { toUtf8 } from "./toUtf8.js";

/** How output and messages name a file. */
export function labelOf(file: string): string {
  return file === "-" ? "(standard input)" : file;
}

/** The lines of a file, or for `-` of standard input, however they were saved. */
export async function* readLines(file: string): AsyncGenerator<Batch> {
  // Node would present a directory on standard input as an empty file.
  if (file === "-" && fstatSync(0).isDirectory()) throw new Error("illegal operation on a directory");
  if (file === "-" && process.stdin.destroyed) return;
  yield* splitLines(toUtf8(file === "-" ? process.stdin : createReadStream(file)));
}

/**
 * Hands the lines of an input to `take`, until that returns true. Says whether the file could be read;
 * if not, the fault is reported, so that the caller can go on to the next.
 */
export async function readInput(
  file: string,
  take: (batch: Batch) => Promise<boolean> | boolean,
): Promise<boolean> {
  let hasWarned = false;
  try {
    for await (const batch of readLines(file)) {
      if (batch.damaged && !hasWarned) {
        const [index] = batch.damaged.keys();
        warn(
          `${labelOf(file)}:${batch.first + index}: not valid UTF-8; bad bytes in this file are read as U+FFFD`,
        );
        hasWarned = true;
      }
      if (await take(batch)) break;
    }
    return true;
  } catch (error) {
    reportError(error, labelOf(file));
    return false;
  }
}
