import { fstatSync, writeSync } from "node:fs";
import { resolve } from "node:path";
import type { Readable, Writable } from "node:stream";
import { styleText } from "node:util";
import { describeError } from "./output/describeError.js";
import { logSafe } from "./output/logSafe.js";
import { visible, visibleColumns } from "./output/visible.js";

/** An output of the command. Only one of the process itself has a file descriptor. */
export type Output = Writable & { readonly fd?: number; readonly isTTY?: boolean; readonly columns?: number };

/** All that the command takes from its surroundings. `process` is one. */
export interface Io {
  cwd(): string;
  readonly env: NodeJS.ProcessEnv;
  readonly stdin: Readable & { readonly fd?: number };
  readonly stdout: Output;
  readonly stderr: Output;
}

/** Ends a run whose output cannot be written. The cause is already reported. */
export class WriteFailure extends Error {}

/** Pieces are joined up to this size, since a write for each would cost more than matching. */
const WRITE_SIZE = 64 * 1024;

/** The surroundings of one run, and what has happened to them. */
export class Shell {
  readonly io: Io;
  /** Whether an error was reported, which makes the exit code 2. */
  hasFailed = false;
  /** Whether the reader has left, as `head` does. All that is printed from then on is dropped. */
  isReaderGone = false;
  #isFile: boolean | undefined;

  constructor(io: Io) {
    this.io = io;
    // `print` learns of a fault from its own write, and with standard error gone there is nowhere left to complain.
    for (const stream of [io.stdout, io.stderr]) stream.on("error", () => {});
  }

  /** The absolute form of a path that the user gave. */
  resolve(path: string): string {
    return resolve(this.io.cwd(), path);
  }

  /** Writes to standard output, and waits while the reader is behind. */
  async print(data: string | Uint8Array): Promise<void> {
    if (this.isReaderGone || !data.length) return;
    const { stdout } = this.io;
    try {
      this.#isFile ??= stdout.fd !== undefined && fstatSync(stdout.fd).isFile();
      if (this.#isFile) writeAll(stdout.fd as number, Buffer.from(data));
      else
        await new Promise((done, fail) => stdout.write(data, (error) => (error ? fail(error) : done(null))));
    } catch (error) {
      this.isReaderGone = true;
      if (["EPIPE", "ECONNRESET"].includes((error as NodeJS.ErrnoException).code as string)) return;
      this.reportError(error, "cannot write");
      throw new WriteFailure();
    }
  }

  /** Prints many pieces in few writes, and never holds them all. */
  async printAll(pieces: Iterable<string | Uint8Array>): Promise<void> {
    let text = "";
    for (const piece of pieces) {
      if (typeof piece === "string") text += piece;
      if (typeof piece === "string" && text.length < WRITE_SIZE) continue;
      await this.print(text);
      text = "";
      if (typeof piece !== "string") await this.print(piece);
    }
    await this.print(text);
  }

  /** A user's text for standard output: exact in a pipe or a file, and harmless on a terminal. */
  shown(text: string): string {
    return this.io.stdout.isTTY ? visibleColumns(text) : text;
  }

  /** Colours `text` if Node finds that the stream should have colour. */
  paint(stream: "stdout" | "stderr", style: "red" | "green" | "bold", text: string): string {
    return styleText(style, text, { stream: this.io[stream] });
  }

  /** Writes one line to standard error. */
  warn(message: string): void {
    this.io.stderr.write(`xmatch: ${logSafe(visible(message))}\n`);
  }

  /** Reports an error and lets the run go on, unless the output has failed. */
  reportError(error: unknown, place?: string): void {
    if (error instanceof WriteFailure) throw error;
    const { reason, picture } = describeError(error, this.paint("stderr", "red", "^"));
    this.warn(place === undefined ? reason : `${place}: ${reason}`);
    if (picture) this.io.stderr.write(picture);
    this.hasFailed = true;
  }
}

/** To a file, Node's own stream ignores how much of a write went through. */
function writeAll(fd: number, bytes: Buffer): void {
  for (let at = 0; at < bytes.length; ) at += writeSync(fd, bytes, at);
}
