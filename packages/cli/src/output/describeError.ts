import { getSystemErrorMap } from "node:util";
import { ParseError } from "@x/expression";
import stringWidth from "string-width";
import { logSafe } from "./logSafe.js";
import { visible } from "./visible.js";

/** How much of a long text is shown on each side of a fault. */
const CONTEXT = 60;
/** A longer fix would fill the screen. */
const MAX_FIX = 1000;

/** The cause of an error in one line. For invalid syntax, there are also lines with its text, the `caret` and its fix. */
export function describeError(error: unknown, caret: string): { reason: string; picture?: string } {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  const reason = getSystemErrorMap().get(errno)?.[1] ?? message;
  if (!(error instanceof ParseError)) return { reason };

  const { source, offset, fix } = error;
  const before = (offset > CONTEXT ? "…" : "") + visible(source.slice(Math.max(offset - CONTEXT, 0), offset));
  const after =
    visible(source.slice(offset, offset + CONTEXT)) + (offset + CONTEXT < source.length ? "…" : "");
  const lines = [logSafe(before + after), " ".repeat(stringWidth(logSafe(before))) + caret];
  if (fix !== undefined && fix.length <= MAX_FIX) lines.push(`fix: ${logSafe(visible(fix))}`);
  return { reason, picture: lines.map((line) => `  ${line}\n`).join("") };
}
