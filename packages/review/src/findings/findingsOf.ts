import { distinct } from "../distinct.js";
import type { Oddity, RuleFile, RuleLine } from "../rules/RuleFile.js";
import { type Cure, checkedDeletion, keepsPassingLine } from "./checkedDeletion.js";
import { checkedUnblocking } from "./checkedUnblocking.js";
import {
  type Analysis,
  type DeadLine,
  deadLinesOf,
  isDeletable,
  type LintSettings,
  type TooHardLine,
} from "./deadLinesOf.js";
import { describeDeadLine } from "./describeDeadLine.js";
import { deleting } from "./Edit.js";
import { type Finding, placeOf } from "./Finding.js";

/** Each check of edits reads the whole list again, so only so many findings get one. */
const MAX_CHECKS = 20;
/** The cure for a blocked line takes several comparisons, so the checks of those read only about this many rules in all. */
const MAX_UNBLOCKING_RULES = 4000;

/** What a lint of one file found. */
export interface FileFindings {
  /** By line. */
  findings: Finding[];
  tooHard: TooHardLine[];
}

/** Lints a file that has no errors. Its findings get the name `path`. */
export function findingsOf(file: RuleFile, path: string, settings: LintSettings = {}): FileFindings {
  return findingsIn(
    file.lists.map((list) => deadLinesOf(list, settings)),
    path,
    settings,
  );
}

/** The findings for the analyses of a file's lists. A list that is used twice is reported once. */
export function findingsIn(
  analyses: readonly Analysis[],
  path: string,
  { kinds, maxSteps }: LintSettings,
): FileFindings {
  const isWanted = ({ kind }: { kind: string }) => !kinds || kinds.includes(kind);
  const all = analyses.flatMap((analysis) => [
    ...analysis.oddities.filter(isWanted).map((oddity) => findingOfOddity(oddity, path)),
    ...analysis.dead.filter(isWanted).map(describer(analysis, path, maxSteps)),
  ]);
  const findings =
    analyses.length > 1 ? distinct(all, ({ line, pattern, kind }) => [line, pattern, kind]) : all;
  return {
    findings: findings.sort((a, b) => a.line - b.line),
    tooHard: distinct(
      analyses.flatMap(({ tooHard }) => tooHard),
      ({ rule }) => rule.line,
    ),
  };
}

/** The finding for a line that its tool skips, or reads but hardly as it is meant. */
export function findingOfOddity({ kind, rule, reason, suggestion }: Oddity, path: string): Finding {
  return { ...placeOf(path, rule), kind, cause: `is ${kind}`, reason, suggestion };
}

/** Returns the function that gives the finding for a dead line, with its checked edits or the reason why it has none. */
export function describer(
  { list, dead }: Analysis,
  path: string,
  maxSteps: number | undefined,
): (line: DeadLine) => Finding {
  const { format } = list.syntax;
  const blocked = dead.filter(({ kind }) => kind === "blocked").map(({ rule }) => rule);
  const deletable = new Set(dead.filter(isDeletable).map(({ rule }) => rule));
  // Deleting a first line could make a stray byte-order mark the file's own.
  const trustsAnalysis = !format?.effectOfDeletion && !(format && list.lines[1]?.startsWith("\ufeff"));
  let [checks, unblockings] = [0, 0];

  const cureOf = ({ kind, rule, by, proof, prerequisite, whyNoEdits }: DeadLine): Cure => {
    if (!deletable.has(rule)) return kind === "invalid" ? {} : { whyNoEdits };
    if (kind !== "blocked" && trustsAnalysis && !prerequisite)
      return keepsPassingLine(list, new Set([rule])) ? { edits: deleting([rule.line]) } : {};
    const isTooCostly = kind === "blocked" && unblockings++ * list.rules.size > MAX_UNBLOCKING_RULES;
    if (isTooCostly || ++checks > MAX_CHECKS)
      return { whyNoEdits: "no edit was checked, because the file has too many findings" };
    if (kind !== "blocked") return checkedDeletion(list, rule, deletable, maxSteps);
    return {
      edits: checkedUnblocking(list, rule, by as RuleLine, proof?.shortest as string, blocked, maxSteps),
    };
  };

  return (line) => {
    const cure = cureOf(line);
    return {
      ...placeOf(path, line.rule),
      kind: line.kind,
      by: line.by,
      edits: cure.edits,
      ...describeDeadLine(line, cure, list),
    };
  };
}
