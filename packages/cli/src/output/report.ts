import { getSystemErrorMap } from "node:util";
import { ParseError } from "@x/expression";
import stringWidth from "string-width";
import { logSafe } from "./logSafe.js";
import { paint } from "./paint.js";
import { visible } from "./visible.js";

/** How much of a long text is shown on each side of a fault. */
const CONTEXT = 60;
/** A longer fix would fill the screen. */
const MAX_FIX = 1000;

/** Writes one line to standard error. */
export function warn(message: string): void {
  process.stderr.write(`xmatch: ${logSafe(visible(message))}\n`);
}

/** The start of a user's text, in quotes, for a message. */
export function excerpt(text: string): string {
  return `"${text.length > 80 ? `${text.slice(0, 80)}…` : text}"`;
}

/** A number with its noun, as in "1 file" and "2,000 files". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Reports an error in one line, and makes the exit code 2. Invalid syntax also gets its text with a caret, and its fix. */
export function reportError(error: unknown, place?: string): void {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  const reason = getSystemErrorMap().get(errno)?.[1] ?? message;
  warn(place === undefined ? reason : `${place}: ${reason}`);
  if (error instanceof ParseError) {
    process.stderr.write(pointAt(error));
    if (error.fix !== undefined && error.fix.length <= MAX_FIX)
      process.stderr.write(`  fix: ${logSafe(visible(error.fix))}\n`);
  }
  process.exitCode = 2;
}

function pointAt({ source, offset }: ParseError): string {
  const before = (offset > CONTEXT ? "…" : "") + visible(source.slice(Math.max(offset - CONTEXT, 0), offset));
  const after =
    visible(source.slice(offset, offset + CONTEXT)) + (offset + CONTEXT < source.length ? "…" : "");
  const indent = " ".repeat(stringWidth(logSafe(before)));
  return `  ${logSafe(before + after)}\n  ${indent}${paint(process.stderr, "red", "^")}\n`;
}
