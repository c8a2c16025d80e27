import { isUtf8 } from "node:buffer";
import type { Encoding } from "./toUtf8.js";

/** What to tell the user about a line that `isMixed` finds. */
export const MIXED =
  "UTF-8 and UTF-16 seem to be mixed, as >> in PowerShell leaves them; save the file as UTF-8";

/** What appended UTF-8 looks like in the middle of a line of UTF-16, and at the end of the file. */
const INSIDE = /^\P{Cc}{2}[\P{Cc}\t\r\n]{3,}\n$/u;
const AT_END = /^(?:\P{Cc}[\P{Cc}\t\r\n]*\n|[\w*!?#:./@$+> -]{8,}|![ -~]*\*[ -~]*|.{999,})$/su;

/**
 * Whether `line`, read as `encoding`, was written in another. `isLast` says that the file ends without a break.
 *
 * UTF-16 that is read as UTF-8 is full of NULs. The reverse gives valid characters, mostly Chinese, and no line
 * break. So the test is whether their bytes make lines of UTF-8, or at the end a long word of ASCII.
 */
export function isMixed(line: string, encoding: Encoding, isLast: boolean): boolean {
  if (line.includes("\0")) return true;
  if (encoding === "utf-8") return false;
  if (line.includes("\ufffe")) return true;
  for (const { 0: stretch, index } of line.matchAll(/[^\0-\xff\ufeff]{2,4096}/g)) {
    const form = index + stretch.length < line.length ? INSIDE : isLast && AT_END;
    const bytes = Buffer.from(stretch, "utf16le");
    if (encoding === "utf-16be") bytes.swap16();
    if (form && isUtf8(bytes) && form.test(bytes.toString())) return true;
  }
  return false;
}
