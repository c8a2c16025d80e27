import { isUtf8 } from "node:buffer";
import type { Encoding } from "./toUtf8.js";

/** What to tell the user about a line that `isMixed` finds. */
export const MIXED =
  "UTF-8 and UTF-16 seem to be mixed, as >> in PowerShell leaves them; save the file as UTF-8";

/**
 * Whether `line`, read as `encoding`, was written in another.
 *
 * UTF-16 that is read as UTF-8 is full of NULs. The reverse gives valid characters, mostly Chinese, so the test
 * is whether their bytes make lines of UTF-8, or a long word of ASCII. Those of real text next to never do.
 */
export function isMixed(line: string, encoding: Encoding): boolean {
  if (line.includes("\0")) return true;
  if (encoding === "utf-8") return false;
  if (line.includes("\ufffe")) return true;
  for (const [stretch] of line.matchAll(/[^\0-\xff\ufeff]{2,4096}/g)) {
    const bytes = Buffer.from(stretch, "utf16le");
    if (encoding === "utf-16be") bytes.swap16();
    if (
      isUtf8(bytes) &&
      /^(?:\P{Cc}{2}[\P{Cc}\t\r\n]*\n|[\w*!?#:./@$+> -]{6,}|![ -~]*\*[ -~]*)$/u.test(bytes.toString())
    )
      return true;
  }
  return false;
}
