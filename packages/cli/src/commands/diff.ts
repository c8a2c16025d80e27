import { type ChangeRow, changesOf, pairsOf, rowOf } from "@x/review";
import { ANALYSIS_FLAGS, analyse, checkOneInput, maxStepsOf } from "../analysis.js";
import { DIFF_HELP } from "../help.js";
import { nameReader } from "../input/nameReader.js";
import { labelOf, readInput } from "../input/readLines.js";
import { readRules, warnOfOddities } from "../input/readRules.js";
import type { Batch } from "../input/splitLines.js";
import { lineAt } from "../output/formatLines.js";
import { jsonInPieces } from "../output/inPieces.js";
import { ruleRecord, ruleText } from "../output/ruleText.js";
import { readFlags, refuseTogether } from "../readFlags.js";
import type { Shell } from "../Shell.js";
import { syntaxFor } from "../syntaxFlags.js";

const FLAGS = { ...ANALYSIS_FLAGS, widened: { type: "boolean" }, why: { type: "boolean" } } as const;

/** `xmatch diff`. It succeeds if there is nothing to report. */
export async function diff(args: string[], shell: Shell): Promise<boolean> {
  const [flags, paths] = readFlags(args, FLAGS);
  if (flags.help) return shell.print(DIFF_HELP).then(() => true);
  if (paths.length !== 2) throw new Error("diff needs two rule files, the old and the new");
  checkOneInput([...paths, flags.names]);
  refuseTogether(flags, "names", ["max-steps"]);
  const syntax = syntaxFor(shell, flags, paths);
  const maxSteps = maxStepsOf(flags);
  const whyNotWidened = flags.widened && syntax.format?.whyNotWidened;
  if (whyNotWidened)
    throw new Error(`--widened would hide too much in ${syntax.format?.label}, where ${whyNotWidened}`);
  const { names } = flags;
  const before = await readRules(shell, paths[0], syntax, names === undefined);
  const after = await readRules(shell, paths[1], syntax, names === undefined);
  if (!before || !after) return false;
  const pairs = pairsOf(before, after);
  const files = [before, after];
  for (const [i, file] of files.entries()) warnOfOddities(shell, file, paths[i]);
  if (!before.bytes.length)
    shell.warn(
      `${labelOf(paths[0])}: the old version is empty; if it came from git show, that may have failed`,
    );

  let isSame = true;
  /** Prints rows, each for the line of `batch` at its index. */
  const printRows = (rows: [ChangeRow, number][], batch: Pick<Batch, "lines" | "damaged">) => {
    const shown = rows.filter(([{ sign }]) => !flags.widened || sign === "+");
    isSame &&= !shown.length;
    return shell.printAll(
      format(shown, batch, { json: flags.json, why: flags.why || syntax.isOrdered }, shell),
    );
  };

  if (names === undefined) {
    const rows = analyse(() => pairs.flatMap((pair) => changesOf(pair, maxSteps)), files, paths);
    await printRows(
      rows.map((row, i) => [row, i]),
      { lines: rows.map((row) => row.name), damaged: undefined },
    );
    return isSame;
  }
  const deciders = pairs.map(({ lists }) => lists.map((list) => list.decider()));
  const read = nameReader(shell, syntax, (line) => `${labelOf(names)}:${line}: `, files);
  const take = async (batch: Batch) => {
    const rows: [ChangeRow, number][] = [];
    for (const [i, written] of batch.lines.entries()) {
      const name = read(written, batch.first + i);
      if (name === undefined) continue;
      for (const [k, pair] of pairs.entries()) {
        const row = rowOf(
          written,
          pair,
          deciders[k].map((decide) => decide(name)),
        );
        if (row) rows.push([row, i]);
      }
    }
    await printRows(rows, batch);
    return shell.isReaderGone;
  };
  await readInput(shell, names, take, true);
  return isSame;
}

function* format(
  rows: [ChangeRow, number][],
  batch: Pick<Batch, "lines" | "damaged">,
  { json, why }: { json: boolean | undefined; why: boolean },
  shell: Shell,
): Iterable<string | Buffer> {
  for (const [{ sign, name, event, before, after }, i] of rows) {
    const [passing, other] = sign === "-" ? [before, after] : [after, before];
    if (json) {
      const both = why && { before: ruleRecord(before), after: ruleRecord(after) };
      yield* jsonInPieces({ change: sign, text: name, rule: ruleRecord(passing), ...both, event });
    } else {
      yield `${sign}\t`;
      yield* lineAt(batch, i, shell);
      yield `\t${ruleText(passing, shell)}${why ? `\t${ruleText(other, shell)}` : ""}${event ? `\t${event}` : ""}\n`;
    }
  }
}
