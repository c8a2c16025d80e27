import { fstatSync, writeSync } from "node:fs";
import { reportError } from "./report.js";
import { visible } from "./visible.js";

/** Pieces are joined up to this size, since a write for each would cost more than matching. */
const WRITE_SIZE = 64 * 1024;

let isFile: boolean | undefined;
let isGone = false;

/** Whether the reader has left, as `head` does. All that is printed from then on is dropped. */
export function isReaderGone(): boolean {
  return isGone;
}

/** Writes to standard output, and waits while the reader is behind. A write that falls short ends the process. */
export async function print(data: string | Uint8Array): Promise<void> {
  if (isGone || !data.length) return;
  try {
    isFile ??= fstatSync(1).isFile();
    if (isFile) writeAll(Buffer.from(data));
    else
      await new Promise((done, fail) =>
        process.stdout.write(data, (error) => (error ? fail(error) : done(null))),
      );
  } catch (error) {
    isGone = true;
    if (["EPIPE", "ECONNRESET"].includes((error as NodeJS.ErrnoException).code as string)) return;
    reportError(error, "cannot write");
    process.exit();
  }
}

/** Prints many pieces in few writes, and never holds them all. */
export async function printAll(pieces: Iterable<string | Uint8Array>): Promise<void> {
  let text = "";
  for (const piece of pieces) {
    if (typeof piece === "string") text += piece;
    if (typeof piece === "string" && text.length < WRITE_SIZE) continue;
    await print(text);
    text = "";
    if (typeof piece !== "string") await print(piece);
  }
  await print(text);
}

/** To a file, Node's own stream ignores how much of a write went through. */
function writeAll(bytes: Buffer): void {
  for (let at = 0; at < bytes.length; ) at += writeSync(1, bytes, at);
}

/** A user's text for standard output: exact in a pipe or a file, and harmless on a terminal. */
export function shown(text: string): string {
  return process.stdout.isTTY ? text.split("\t").map(visible).join("\t") : text;
}

/** One line of JSON. The controls that JSON leaves alone are escaped too, which changes no value. */
export function jsonLine(value: unknown): string {
  return `${visible(JSON.stringify(value))}\n`;
}
