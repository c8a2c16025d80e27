import type { RuleExample } from "@x/strings";
import { ANALYSIS_FLAGS, analyse, analysisOptions } from "../analysis.js";
import { DIFF_HELP } from "../help.js";
import { labelOf, readInput } from "../input/readLines.js";
import { readRules } from "../input/readRules.js";
import type { Batch } from "../input/splitLines.js";
import { type Language, languageOf } from "../language.js";
import { lineAt } from "../output/formatLines.js";
import { jsonInPieces } from "../output/inPieces.js";
import { isReaderGone, print, printAll, shown } from "../output/print.js";
import { listed, type Rule, type RuleSet, recordOf } from "../RuleSet.js";
import { type Flags, readFlags, refuseTogether } from "../readFlags.js";
import { watchCandidates } from "../warnings/nonCandidates.js";

const FLAGS = { ...ANALYSIS_FLAGS, widened: { type: "boolean" }, names: { type: "string" } } as const;

/** The line of a batch that passes only the new rules (`+`) or only the old ones (`-`), and the rule that lets it in. */
interface Change {
  change: "+" | "-";
  index: number;
  rule: Rule;
}

/** `xmatch diff`. It succeeds if there is nothing to report. */
export async function diff(args: string[]): Promise<boolean> {
  const [flags, files] = readFlags(args, FLAGS);
  if (flags.help) return print(DIFF_HELP).then(() => true);
  if (files.length !== 2) throw new Error("diff needs two rule files, the old and the new");
  if ([...files, flags.names].filter((file) => file === "-").length > 1) {
    throw new Error("standard input can stand for only one file");
  }
  refuseTogether(flags, "names", ["max-steps"]);
  const language = languageOf(flags);
  const options = analysisOptions(language, flags);
  const [before, after] = [await readRules(files[0], language), await readRules(files[1], language)];
  if (!before || !after) return false;
  if (flags.names !== undefined) return diffNames(flags.names, before, after, language, flags);

  const { onlyFirst, onlySecond } = analyse(
    () => language.verbs.compareRules(before.list().map(listed), after.list().map(listed), options),
    (rule) => {
      const isNew = after.allowing(rule);
      return `${labelOf(files[isNew ? 1 : 0])}:${(isNew ?? before.allowing(rule))?.line}`;
    },
  );
  const lines: string[] = [];
  const changesOf = (change: Change["change"], examples: RuleExample[], rules: RuleSet): Change[] =>
    examples.map(({ rule, example }) => ({
      change,
      index: lines.push(example) - 1,
      rule: rules.allowing(rule) as Rule,
    }));
  const changes = [
    ...changesOf("+", onlySecond, after),
    ...changesOf("-", flags.widened ? [] : onlyFirst, before),
  ];
  await printAll(format(changes, { lines, damaged: undefined }, flags.json));
  return !changes.length;
}

async function diffNames(
  file: string,
  before: RuleSet,
  after: RuleSet,
  language: Language,
  flags: Flags<typeof FLAGS>,
): Promise<boolean> {
  const watch = watchCandidates(language);
  let isSame = true;
  const take = async (batch: Batch) => {
    watch(batch.lines, (i) => `${labelOf(file)}:${batch.first + i}: `);
    const changes = batch.lines.flatMap((name, index): Change | [] => {
      const passes = after.passes(name);
      if (passes === before.passes(name) || (flags.widened && !passes)) return [];
      return { change: passes ? "+" : "-", index, rule: (passes ? after : before).decider(name) as Rule };
    });
    isSame &&= !changes.length;
    await printAll(format(changes, batch, flags.json));
    return isReaderGone();
  };
  await readInput(file, take, true);
  return isSame;
}

function* format(
  changes: Change[],
  batch: Pick<Batch, "lines" | "damaged">,
  json: boolean | undefined,
): Iterable<string | Buffer> {
  for (const { change, index, rule } of changes) {
    if (json) yield* jsonInPieces({ change, text: batch.lines[index], rule: recordOf(rule) });
    else {
      yield `${change}\t`;
      yield* lineAt(batch, index);
      yield `\t${rule.line}:${shown(rule.pattern)}\n`;
    }
  }
}
