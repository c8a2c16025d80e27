import { visible } from "./visible.js";

/** Writes to standard output, and waits while the reader is behind. */
export async function print(data: string | Uint8Array): Promise<void> {
  if (data.length && !process.stdout.write(data))
    await new Promise((resolve) => process.stdout.once("drain", resolve));
}

/** A user's text for standard output: exact in a pipe or a file, and harmless on a terminal. */
export function shown(text: string): string {
  return process.stdout.isTTY ? text.split("\t").map(visible).join("\t") : text;
}

/** One line of JSON. The controls that JSON leaves alone are escaped too, which changes no value. */
export function jsonLine(value: unknown): string {
  return `${visible(JSON.stringify(value))}\n`;
}
