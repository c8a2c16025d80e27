import type { RuleFile } from "../rules/RuleFile.js";
import { deletableTogether } from "./checkedDeletion.js";
import { type Analysis, deadLinesOf, isDeletable, type LintSettings } from "./deadLinesOf.js";
import { type Finding, placeOf } from "./Finding.js";
import { type FileFindings, findingsIn } from "./findingsOf.js";

/** The lines that can go, with the numbers that they have now, and the findings that are left without them. */
export interface Fix {
  readonly deleted: Finding[];
  readonly left: FileFindings;
}

/** Works out what `lint --fix` does. `readWithout` reads the original file without the lines of these numbers. */
export function withoutDeadLines(
  original: RuleFile,
  path: string,
  settings: LintSettings,
  readWithout: (lines: number[]) => RuleFile,
): Fix {
  const deleted: Finding[] = [];
  let numbers = original.lines.map((_, i) => i + 1);

  // A deletion may leave another line dead.
  for (let file = original; ; ) {
    const analyses = file.lists.map((list) => deadLinesOf(list, settings));
    const round = new Map(
      analyses.flatMap((analysis) => deletionsIn(analysis, settings)).map((dead) => [dead.rule.line, dead]),
    );
    const findings = Array.from(
      round.values(),
      ({ kind, rule }): Finding => ({
        ...placeOf(path, { ...rule, line: numbers[rule.line - 1] }),
        kind,
        cause: `was ${kind}, and is deleted`,
      }),
    );
    const next = round.size ? readWithout([...deleted, ...findings].map(({ line }) => line)) : undefined;
    if (!next || next.errors.length)
      return { deleted: deleted.sort((a, b) => a.line - b.line), left: findingsIn(analyses, path, settings) };

    for (const finding of findings) deleted.push(finding);
    numbers = numbers.filter((_, i) => !round.has(i + 1));
    file = next;
  }
}

function deletionsIn({ list, dead }: Analysis, { kinds, maxSteps }: LintSettings): Analysis["dead"] {
  // The cure for a blocked line lets files in, which is for the user to decide.
  const wanted = dead.filter(
    (each) => isDeletable(each) && each.kind !== "blocked" && kinds?.includes(each.kind) !== false,
  );
  const safe = deletableTogether(
    list,
    wanted.map(({ rule }) => rule),
    maxSteps,
  );
  return wanted.filter(({ rule }) => safe.has(rule));
}
