import { isUtf8 } from "node:buffer";
import { legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
import type { ParseError } from "@x/expression";
import { reportError, warn } from "../output/report.js";
import { type RuleFile, readRuleFile } from "../shared/RuleFile.js";
import type { Syntax } from "../shared/Syntax.js";
import { FLAG_NAMES } from "../syntaxFlags.js";
import { labelOf, NUL_ADVICE, readChunks } from "./readLines.js";

/** A rule file is held in memory as one string. */
const MAX_BYTES = 256 * 1024 * 1024;

/** Reads a rule file. If anything is wrong, each mistake is reported and there is no result. */
export async function readRules(path: string, syntax: Syntax): Promise<RuleFile | undefined> {
  const label = labelOf(path);
  let bytes: Buffer;
  try {
    bytes = await readAll(path);
  } catch (error) {
    reportError(error, label);
    return undefined;
  }
  const file = readRuleFile(legacyHookDecode(bytes, "utf-8"), syntax, FLAG_NAMES);
  /** Columns count characters from 1, so the second half of a surrogate pair does not count. */
  const placeOf = (line: number, offset: number) =>
    `${label}:${line}:${file.lines[line - 1].slice(0, offset).replace(/[\udc00-\udfff]/g, "").length + 1}`;

  const nul = file.lines.findIndex((line) => line.includes("\0"));
  if (nul >= 0) {
    reportError(new Error(NUL_ADVICE), `${label}:${nul + 1}`);
    return undefined;
  }
  // The decoder puts U+FFFD in place of invalid bytes. In a comment, they do no harm.
  const damaged = isUtf8(bytes)
    ? []
    : [...file.rules.values()].filter(({ pattern }) => pattern.includes("\ufffd"));
  for (const { line } of damaged) {
    reportError(
      new Error("not valid UTF-8 or UTF-16; save the file as UTF-8"),
      placeOf(line, file.lines[line - 1].indexOf("\ufffd")),
    );
  }
  for (const { error, place } of file.errors) {
    reportError(error, place ? placeOf(place.line, place.start + (error as ParseError).offset) : label);
  }
  for (const { line, message } of file.warnings) warn(`${label}:${line}: ${message}`);
  return damaged.length || file.errors.length ? undefined : file;
}

async function readAll(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of readChunks(path, false)) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new Error("the rule file is larger than the limit of 256 MiB");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
