import {
  damagedRules,
  distinct,
  type FileText,
  grouped,
  MAX_SHOWN,
  type RuleError,
  type RuleFile,
  readRuleFile,
  type Syntax,
} from "@x/review";
import type { Shell } from "../Shell.js";
import { FLAG_NAMES } from "../syntaxFlags.js";
import { decode, MAX_RULE_BYTES } from "./decode.js";
import { labelOf, readChunks } from "./readLines.js";

/** A rule file with the bytes that it was read from. */
export interface SavedFile extends RuleFile {
  readonly bytes: Buffer;
}

/** Reads a rule file. If anything is wrong, each mistake is reported and there is no result. */
export async function readRules(
  shell: Shell,
  path: string,
  syntax: Syntax,
  isForReview: boolean,
): Promise<SavedFile | undefined> {
  const label = labelOf(path);
  let bytes: Buffer;
  let content: FileText;
  try {
    bytes = await readAll(shell, path);
    content = decode(bytes);
    const whyUnread = syntax.format?.whyUnread?.(content.size, content.isUtf16);
    if (whyUnread) throw new Error(whyUnread);
  } catch (error) {
    shell.reportError(error, label);
    return undefined;
  }

  const file = readRuleFile(content.text, syntax, FLAG_NAMES, isForReview);
  const errors = encodingErrors(file, content) ?? file.errors;
  for (const { error, line, offset, isAvoidable } of errors.slice(0, MAX_SHOWN)) {
    // Columns count characters from 1, so the second half of a surrogate pair does not count.
    const column =
      line && offset !== undefined
        ? file.lines[line - 1].slice(0, offset).replace(/[\udc00-\udfff]/g, "").length + 1
        : undefined;
    const hint = isAvoidable ? ` (if it is meant, use ${FLAG_NAMES.verbatim})` : "";
    shell.reportError(
      hint ? new Error(error.message + hint) : error,
      [label, line, column].filter(Boolean).join(":"),
    );
  }
  if (errors.length > MAX_SHOWN) shell.warn(`${label}: there are more errors than these ${MAX_SHOWN}`);
  if (errors.length) return undefined;

  for (const { line, message } of file.warnings) shell.warn(`${label}:${line}: ${message}`);
  return { ...file, bytes };
}

/** Warns of the lines that the file's tool skips or misreads. `lint` reports those as findings instead. */
export function warnOfOddities(shell: Shell, { lists }: RuleFile, path: string): void {
  const oddities = distinct(
    lists.flatMap((list) => list.oddities),
    ({ rule }) => [rule.line, rule.pattern],
  );
  const warnings = grouped(
    oddities.map(({ kind, rule, reason }) => ({ line: rule.line, message: `${kind} line: ${reason}` })),
  );
  for (const { line, message } of warnings.slice(0, MAX_SHOWN))
    shell.warn(`${labelOf(path)}:${line}: ${message}`);
}

/** The errors that make all others meaningless. */
function encodingErrors({ lines, lists }: RuleFile, content: FileText): RuleError[] | undefined {
  const nul = lines.findIndex((line) => line.includes("\0"));
  if (nul >= 0) {
    const reason =
      "a NUL; if this is UTF-16 without a byte-order mark, or a mix of encodings, save the file as UTF-8";
    return [{ error: new Error(reason), line: nul + 1 }];
  }
  const damaged = lists.flatMap((list) => damagedRules(list, content));
  return damaged.length ? damaged : undefined;
}

async function readAll(shell: Shell, path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of readChunks(shell, path, false)) {
    size += chunk.length;
    if (size > MAX_RULE_BYTES) throw new Error("the file is over the limit of 64 MiB");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
