import { fileDecider, type RuleFile, type RuleLine, type Syntax } from "@x/review";
import { checkWildcards } from "../checkWildcards.js";
import { FILTER_HELP } from "../help.js";
import { nameReader } from "../input/nameReader.js";
import { labelOf, readInput } from "../input/readLines.js";
import { readRules, warnOfOddities } from "../input/readRules.js";
import type { Batch } from "../input/splitLines.js";
import { formatLines, type LineFormat } from "../output/formatLines.js";
import { jsonLine } from "../output/jsonLine.js";
import { ruleRecord, ruleText } from "../output/ruleText.js";
import { COMMON_FLAGS, type Flags, readFlags, refuseTogether, refuseWithout } from "../readFlags.js";
import type { Shell } from "../Shell.js";
import { expressionSyntaxFor, RULE_FILE_FLAGS, syntaxFor } from "../syntaxFlags.js";

const FLAGS = {
  ...COMMON_FLAGS,
  ...RULE_FILE_FLAGS,
  file: { type: "string", short: "f" },
  "invert-match": { type: "boolean", short: "v" },
  count: { type: "boolean", short: "c" },
  "line-number": { type: "boolean", short: "n" },
  quiet: { type: "boolean", short: "q" },
  why: { type: "boolean" },
  unused: { type: "boolean" },
} as const;

type FilterFlags = Flags<typeof FLAGS>;

/** `xmatch filter`. */
export async function filter(args: string[], shell: Shell): Promise<boolean> {
  const [flags, files] = readFlags(args, FLAGS);
  if (flags.help) return shell.print(FILTER_HELP).then(() => true);
  refuseWithout(flags, "why", "file");
  refuseWithout(flags, "unused", "file");
  refuseTogether(flags, "unused", ["invert-match", "count", "line-number", "why"]);
  refuseTogether(flags, "why", ["count", "quiet"]);
  refuseTogether(flags, "json", ["quiet"]);
  refuseWithout(flags, "ordered", "file");
  refuseWithout(flags, "verbatim", "file");
  const syntax =
    flags.file === undefined
      ? expressionSyntaxFor(shell, flags)
      : syntaxFor(shell, flags, [flags.file], flags["invert-match"]);
  if (flags.unused && syntax.format)
    throw new Error(`for a ${syntax.format.name} file, use lint --names in place of --unused`);
  const expression = flags.file === undefined ? files.shift() : undefined;
  if (!files.length) files.push("-");

  if (expression !== undefined) {
    const matches = syntax.library.compileExpression(expression, syntax.options);
    checkWildcards(expression, syntax);
    return select(shell, matches, files, syntax, flags);
  }
  if (flags.file === undefined) throw new Error("filter needs an expression, or -f and a rule file");
  if (flags.file === "-" && files.includes("-"))
    throw new Error("standard input cannot hold both rules and names");
  const rules = await readRules(shell, flags.file, syntax, false);
  if (!rules) return false;
  warnOfOddities(shell, rules, flags.file);
  if (flags.unused) return listUnused(shell, rules, files, flags);
  const decide = fileDecider(rules);
  return select(shell, (name) => decide(name).passes, files, syntax, flags, {
    file: rules,
    ruleFor: (name) => decide(name).rule,
  });
}

async function select(
  shell: Shell,
  matches: (line: string) => boolean,
  files: string[],
  syntax: Syntax,
  flags: FilterFlags,
  rules?: { file: RuleFile; ruleFor(name: string): RuleLine | undefined },
): Promise<boolean> {
  const wanted = !flags["invert-match"];
  let hasSelected = false;
  let hasInvalidName = false;
  for (const file of files) {
    const label = labelOf(file);
    const prefix = files.length > 1 ? `${shell.shown(label)}:` : "";
    const read = nameReader(shell, syntax, (line) => `${label}:${line}: `, rules && [rules.file]);
    const format: LineFormat = {
      label,
      prefix,
      ruleFor: rules && ((name) => rules.ruleFor(read(name, 0) as string)),
      json: flags.json,
      numbers: flags["line-number"],
      why: flags.why,
    };
    let count = 0;
    const take = async (batch: Batch) => {
      const { lines } = batch;
      const selected: number[] = [];
      for (let i = 0; i < lines.length && !(flags.quiet && selected.length); i++) {
        const name = read(lines[i], batch.first + i);
        if (name === undefined) hasInvalidName ||= !/^(\.\/?)?$/.test(lines[i]);
        else if (matches(name) === wanted) selected.push(i);
      }
      count += selected.length;
      if (flags.quiet) return count > 0;
      if (!flags.count) await shell.printAll(formatLines(batch, selected, format, shell));
      // Once nobody reads on, only the verdict is left to find.
      return shell.isReaderGone && (hasSelected || count > 0);
    };
    const wasRead = await readInput(shell, file, take, !flags.count && !flags.quiet);
    if (flags.quiet && count) {
      // As in grep, a match under -q outweighs a file that could not be read.
      if (!hasInvalidName) shell.hasFailed = false;
      return true;
    }
    if (wasRead && flags.count && !flags.quiet) {
      await shell.print(flags.json ? jsonLine({ file: label, count }) : `${prefix}${count}\n`);
    }
    hasSelected ||= count > 0;
  }
  return hasSelected;
}

async function listUnused(
  shell: Shell,
  { syntax, lists: [{ list, rules }] }: RuleFile,
  files: string[],
  flags: FilterFlags,
): Promise<boolean> {
  const patternAt = (index: number) => list[index].replace(/^!/, "");
  const entries = list.map((_, index) => [patternAt(index), true] as const);
  const unmatched = syntax.library.patternMap(entries, syntax.options);
  for (const file of files) {
    const read = nameReader(shell, syntax, (line) => `${labelOf(file)}:${line}: `);
    await readInput(shell, file, ({ first, lines }) => {
      for (const [i, name] of lines.entries())
        for (const hit of unmatched.all(read(name, first + i))) unmatched.delete(hit.pattern);
      return false;
    });
  }
  const unused = [...rules].flatMap(([index, rule]) => (unmatched.hasPattern(patternAt(index)) ? rule : []));
  if (!flags.quiet)
    await shell.printAll(
      unused.map((rule) => (flags.json ? jsonLine(ruleRecord(rule)) : `${ruleText(rule, shell)}\n`)),
    );
  return unused.length > 0;
}
