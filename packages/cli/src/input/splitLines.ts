import { isUtf8 } from "node:buffer";

const MAX_LINE_BYTES = 64 * 1024 * 1024;
const LF = 0x0a;
const CR = 0x0d;

/** The lines that one read completed. */
export interface Batch {
  /** The number of the first line, from 1. */
  first: number;
  /** Without their line breaks, and with U+FFFD for invalid bytes. */
  lines: string[];
  /** For each line that is not UTF-8, by its index, the bytes as they came. */
  damaged: Map<number, Buffer> | undefined;
  /** Whether some line may hold a NUL or a byte-order mark. */
  isOdd: boolean;
}

/** Cuts UTF-8 at LF, CRLF and CR. Lines come in batches, since a promise for each would cost more than matching. */
export async function* splitLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Batch> {
  let first = 1;
  let unfinished: Buffer[] = [];
  let unfinishedBytes = 0;
  let isAfterCr = false;

  for await (const whole of chunks) {
    if (!whole.length) continue;
    const chunk: Buffer = isAfterCr && whole[0] === LF ? whole.subarray(1) : whole;
    isAfterCr = chunk.at(-1) === CR;
    const end = Math.max(chunk.lastIndexOf(LF), chunk.lastIndexOf(CR)) + 1;
    if (
      unfinishedBytes + (end ? chunk.findIndex((byte) => byte === LF || byte === CR) : chunk.length) >
      MAX_LINE_BYTES
    ) {
      throw new Error(`line ${first} is longer than the limit of 64 MiB`);
    }
    if (end) {
      const batch = batchOf(Buffer.concat([...unfinished, chunk.subarray(0, end)]), first);
      first += batch.lines.length;
      unfinished = [];
      unfinishedBytes = 0;
      yield batch;
    }
    unfinished.push(chunk.subarray(end));
    unfinishedBytes += chunk.length - end;
  }
  if (unfinishedBytes) yield batchOf(Buffer.concat([...unfinished, Buffer.of(LF)]), first);
}

function batchOf(bytes: Buffer, first: number): Batch {
  const text = bytes.toString();
  const isOdd = text.includes("\0") || text.includes("\ufeff");
  // Each of several files that were joined brings its own mark.
  const lines = isOdd ? cut(text).map((line) => line.replace(/^\ufeff+/, "")) : cut(text);
  if (isUtf8(bytes)) return { first, lines, damaged: undefined, isOdd };
  // Latin-1 maps each byte to one character and back.
  const rawLines = cut(bytes.toString("latin1")).map((line) => Buffer.from(line, "latin1"));
  return {
    first,
    lines,
    isOdd,
    damaged: new Map([...rawLines.entries()].filter(([, line]) => !isUtf8(line))),
  };
}

/** The lines of text that ends in a line break. */
function cut(text: string): string[] {
  const lines = text.split(text.includes("\r") ? /\r\n?|\n/ : "\n");
  lines.pop();
  return lines;
}
