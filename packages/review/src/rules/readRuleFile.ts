import { distinct } from "../distinct.js";
import type { Format } from "./Format.js";
import { listOfEntries } from "./listOfEntries.js";
import type { RuleFile, SettingNames } from "./RuleFile.js";
import { readPlainList } from "./readPlainList.js";
import type { Syntax } from "./Syntax.js";

const MAX_LINES = 2_000_000;

/** What ends a line in a format, or without one in a plain list. */
export function lineBreakOf(format: Format | undefined): RegExp {
  return format?.lineBreak ?? /\r\n?|\n/;
}

/** The lines of a file, without its byte-order mark. */
export function linesOf(text: string, format: Format | undefined, limit?: number): string[] {
  return text.replace(/^\ufeff/, "").split(lineBreakOf(format), limit);
}

/**
 * Reads the text of a rule file. `names` says how messages refer to settings. With `isForReview`, a rule that only
 * matching can read is an error too.
 */
export function readRuleFile(
  text: string,
  syntax: Syntax,
  names: SettingNames,
  isForReview = false,
): RuleFile {
  const lines = linesOf(text, syntax.format, MAX_LINES + 2);
  const unusable = (reason: string, line?: number): RuleFile => ({
    syntax,
    lines,
    lists: [],
    warnings: [],
    errors: [{ error: new Error(reason), line }],
  });
  if (lines.length > MAX_LINES + 1 || lines[MAX_LINES])
    return unusable("the file is over the limit of 2,000,000 lines");
  if (!syntax.format) return readPlainList(lines, syntax, names, isForReview);

  const read = syntax.format.listsOf(text);
  if ("reason" in read) return unusable(read.reason, read.line);
  const lists = read.map((entries) => listOfEntries(entries, lines, syntax));
  const errors = distinct(
    lists.flatMap((list) => list.errors),
    ({ line, error }) => [line, error.message],
  );
  return { syntax, lines, lists, errors, warnings: [] };
}
