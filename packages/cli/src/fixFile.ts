import {
  applyEdits,
  deleting,
  type Fix,
  type LintSettings,
  lineBreakOf,
  readRuleFile,
  withoutDeadLines,
} from "@x/review";
import { decode, encodingOf } from "./input/decode.js";
import type { SavedFile } from "./input/readRules.js";
import { replaceFile } from "./replaceFile.js";
import type { Shell } from "./Shell.js";
import { FLAG_NAMES } from "./syntaxFlags.js";

/** Deletes the dead lines of the file that was read from `path`. */
export function fixFile(shell: Shell, path: string, file: SavedFile, settings: LintSettings): Fix {
  const { syntax, bytes } = file;
  const without = (text: string, lines: number[]) =>
    applyEdits(text, deleting(lines), lineBreakOf(syntax.format));
  const fix = withoutDeadLines(file, path, settings, (lines) =>
    readRuleFile(without(decode(bytes).text, lines), syntax, FLAG_NAMES, true),
  );
  const lines = fix.deleted.map(({ line }) => line);
  if (!lines.length) return fix;

  if (file.warnings.length)
    throw new Error(
      "the file may not mean what it is read as, so it was not changed; settle the warning above first",
    );
  replaceFile(
    shell.resolve(path),
    bytes,
    editBytes(bytes, (text) => without(text, lines)),
  );
  return fix;
}

/** Edits a file as code units, without decoding it, so that even invalid bytes in a comment stay as they are. */
function editBytes(bytes: Buffer, edit: (units: string) => string): Buffer {
  const encoding = encodingOf(bytes);
  if (encoding === "utf-8") {
    const mark = bytes.subarray(0, decode(bytes.subarray(0, 3)).text === "\ufeff" ? 3 : 0);
    return Buffer.concat([mark, Buffer.from(edit(bytes.toString("latin1", mark.length)), "latin1")]);
  }
  const swapped = (buffer: Buffer) => (encoding === "utf-16be" ? Buffer.from(buffer).swap16() : buffer);
  return swapped(Buffer.from(edit(swapped(bytes).toString("utf16le")), "utf16le"));
}
