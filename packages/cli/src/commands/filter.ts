import { FILTER_HELP } from "../help.js";
import { labelOf, readInput } from "../input/readLines.js";
import { readRules } from "../input/readRules.js";
import type { Batch } from "../input/splitLines.js";
import { LANGUAGE_FLAGS, type Language, languageOf } from "../language.js";
import { formatLines, type LineFormat } from "../output/formatLines.js";
import { isReaderGone, jsonLine, print, printAll, shown } from "../output/print.js";
import type { RuleSet } from "../RuleSet.js";
import { COMMON_FLAGS, type Flags, readFlags, refuseTogether, refuseWithout } from "../readFlags.js";
import { warnOfForeignWildcards } from "../warnings/foreignWildcards.js";
import { watchCandidates } from "../warnings/nonCandidates.js";

const FLAGS = {
  ...COMMON_FLAGS,
  ...LANGUAGE_FLAGS,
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
export async function filter(args: string[]): Promise<boolean> {
  const [flags, files] = readFlags(args, FLAGS);
  if (flags.help) return print(FILTER_HELP).then(() => true);
  refuseWithout(flags, "why", "file");
  refuseWithout(flags, "unused", "file");
  refuseTogether(flags, "unused", ["invert-match", "count", "line-number", "why"]);
  refuseTogether(flags, "why", ["count", "quiet"]);
  refuseTogether(flags, "json", ["quiet"]);
  const language = languageOf(flags);
  const expression = flags.file === undefined ? files.shift() : undefined;
  if (!files.length) files.push("-");

  if (expression !== undefined) {
    const matches = language.verbs.compileExpression(expression, language.options);
    warnOfForeignWildcards(expression, language);
    return select(matches, files, language, flags);
  }
  if (flags.file === undefined) throw new Error("filter needs an expression, or -f and a rule file");
  if (flags.file === "-" && files.includes("-"))
    throw new Error("standard input cannot hold both rules and names");
  const rules = await readRules(flags.file, language);
  if (!rules) return false;
  return flags.unused
    ? listUnused(rules, files, language, flags)
    : select((name) => rules.passes(name), files, language, flags, rules);
}

async function select(
  matches: (line: string) => boolean,
  files: string[],
  language: Language,
  flags: FilterFlags,
  rules?: RuleSet,
): Promise<boolean> {
  const wanted = !flags["invert-match"];
  let hasSelected = false;
  for (const file of files) {
    const label = labelOf(file);
    const prefix = files.length > 1 ? `${shown(label)}:` : "";
    const format: LineFormat = {
      label,
      prefix,
      rules,
      json: flags.json,
      numbers: flags["line-number"],
      why: flags.why,
    };
    let count = 0;
    const watch = watchCandidates(language);
    const take = async (batch: Batch) => {
      const { lines } = batch;
      watch(lines, (i) => `${label}:${batch.first + i}: `);
      const selected: number[] = [];
      for (let i = 0; i < lines.length; i++) if (matches(lines[i]) === wanted) selected.push(i);
      count += selected.length;
      if (flags.quiet) return count > 0;
      if (!flags.count) await printAll(formatLines(batch, selected, format));
      // Once nobody reads on, only the verdict is left to find.
      return isReaderGone() && (hasSelected || count > 0);
    };
    const wasRead = await readInput(file, take, !flags.count && !flags.quiet);
    if (flags.quiet && count) {
      // As in grep, a match under -q outweighs a file that could not be read.
      process.exitCode = 0;
      return true;
    }
    if (wasRead && flags.count && !flags.quiet) {
      await print(flags.json ? jsonLine({ file: label, count }) : `${prefix}${count}\n`);
    }
    hasSelected ||= count > 0;
  }
  return hasSelected;
}

async function listUnused(
  rules: RuleSet,
  files: string[],
  language: Language,
  flags: FilterFlags,
): Promise<boolean> {
  for (const file of files) {
    const watch = watchCandidates(language);
    await readInput(file, ({ first, lines }) => {
      watch(lines, (i) => `${labelOf(file)}:${first + i}: `);
      for (const line of lines) rules.dropMatching(line);
      return false;
    });
  }
  const unused = rules
    .list()
    .map(({ pattern, line }) => (flags.json ? jsonLine({ pattern, line }) : `${line}:${shown(pattern)}\n`));
  if (!flags.quiet) await printAll(unused);
  return unused.length > 0;
}
