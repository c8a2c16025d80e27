import type { LineFinding, RuleFile, RuleLine } from "@x/review";
import {
  applyEdits,
  checkedDeletion,
  deleting,
  type FileFindings,
  findingsOf,
  type LintSettings,
  lineBreakOf,
  readRuleFile,
} from "@x/review";
import { decode, encodingOf } from "./input/decode.js";
import { replaceFile } from "./replaceFile.js";
import { FLAG_NAMES } from "./syntaxFlags.js";

/** A line that was deleted, with the number that it had at the start. */
export type DeletedLine = Pick<LineFinding, "kind" | "rule">;

/** Deletes the dead lines of the file at `path`, whose content is `bytes`, and returns them with the findings that are left. */
export async function fixFile(
  path: string,
  original: RuleFile & { bytes: Buffer },
  settings: LintSettings,
): Promise<{ deleted: DeletedLine[]; left: FileFindings }> {
  const { syntax, bytes } = original;
  const edit = (text: string, lines: number[]) =>
    applyEdits(text, deleting(lines), lineBreakOf(syntax.format));
  const deleted: DeletedLine[] = [];
  let file: RuleFile = original;
  let left = findingsOf(file, settings);
  let numbers = original.lines.map((_, i) => i + 1);

  // A round gives edits to a limited number of findings, and a deletion may leave another line dead.
  for (;;) {
    const { findings } = left;
    const lines = safeToDelete(file, findings, settings.maxSteps);
    if (!lines.size) break;
    const kinds = new Map(findings.map(({ rule, kind }) => [rule, kind]));
    const round = [...file.rules.values()]
      .filter(({ line }) => lines.has(line))
      .map((rule) => ({
        kind: kinds.get(rule) ?? "redundant",
        rule: { ...rule, line: numbers[rule.line - 1] },
      }));
    const text = edit(
      decode(bytes),
      [...deleted, ...round].map(({ rule }) => rule.line),
    );
    const next = readRuleFile(text, syntax, FLAG_NAMES, true);
    if (next.errors.length) break;
    file = next;
    left = findingsOf(file, settings);
    for (const line of round) deleted.push(line);
    numbers = numbers.filter((_, i) => !lines.has(i + 1));
  }

  const lines = deleted.map(({ rule }) => rule.line);
  if (lines.length)
    replaceFile(
      path,
      bytes,
      editBytes(bytes, (text) => edit(text, lines)),
    );
  return { deleted: deleted.sort((a, b) => a.rule.line - b.rule.line), left };
}

/** The lines of as many checked deletions as were also checked together. */
function safeToDelete(file: RuleFile, findings: LineFinding[], maxSteps: number | undefined): Set<number> {
  const byLine = new Map(Array.from(file.rules.values(), (rule) => [rule.line, rule]));
  // The edits for a blocked line let files in, which is for the user to decide.
  const deletions = findings.flatMap(({ kind, edits }) => (edits && kind !== "blocked" ? [edits] : []));
  for (let count = deletions.length; count > 0; count >>= 1) {
    const lines = new Set(deletions.slice(0, count).flatMap((edits) => edits.map(({ line }) => line)));
    const rules = Array.from(lines, (line) => byLine.get(line) as RuleLine);
    if (count === 1 || checkedDeletion(file, rules, new Set(), maxSteps)) return lines;
  }
  return new Set();
}

/** Edits a file as code units, without decoding it, so that even invalid bytes in a comment stay as they are. */
function editBytes(bytes: Buffer, edit: (units: string) => string): Buffer {
  const encoding = encodingOf(bytes);
  if (encoding === "utf-8") {
    const mark = bytes.subarray(0, decode(bytes.subarray(0, 3)) === "\ufeff" ? 3 : 0);
    return Buffer.concat([mark, Buffer.from(edit(bytes.toString("latin1", mark.length)), "latin1")]);
  }
  const swapped = (buffer: Buffer) => (encoding === "utf-16be" ? Buffer.from(buffer).swap16() : buffer);
  return swapped(Buffer.from(edit(swapped(bytes).toString("utf16le")), "utf16le"));
}
