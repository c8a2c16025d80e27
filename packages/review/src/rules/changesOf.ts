import type { Decision, TooHardError } from "@x/strings";
import type { RuleFile, RuleLine } from "./RuleFile.js";

/** A name whose result differs between two files. */
export interface ChangeRow {
  /** `+`: it now passes. `-`: it no longer passes. `~`: its owners changed. */
  readonly sign: "+" | "-" | "~";
  readonly name: string;
  /** The lines that decide it. */
  readonly before: RuleLine | undefined;
  readonly after: RuleLine | undefined;
}

/** The row for `name`, unless these two decisions give the same result. */
export function rowOf(
  name: string,
  files: readonly RuleFile[],
  decisions: (Decision | undefined)[],
): ChangeRow | undefined {
  const [before, after] = decisions.map((decision, i) => decision && files[i].rules.get(decision.index));
  const [old, current] = [before?.result ?? "", after?.result ?? ""];
  return old === current ? undefined : { sign: !old ? "+" : current ? "~" : "-", name, before, after };
}

/** Refuses two lists whose matches mean different things. */
export function checkComparable(before: RuleFile, after: RuleFile): void {
  if (before.key && after.key && before.key !== after.key)
    throw new Error(`${before.key} and ${after.key} have opposite meanings, so they cannot be compared`);
}

/** One row for each entry of `diffRules`: first what now passes, then what changed owners, then what no longer passes. */
export function changesOf(before: RuleFile, after: RuleFile, maxSteps?: number): ChangeRow[] {
  checkComparable(before, after);
  const { library, listOptions } = after.syntax;
  return library
    .diffRules(before.list, after.list, { ...listOptions, maxSteps })
    .map((change) => rowOf(change.example, [before, after], [change.before, change.after]) as ChangeRow)
    .sort((a, b) => "+~-".indexOf(a.sign) - "+~-".indexOf(b.sign));
}

/** If `error` says that a rule is too hard: the error, the index of the last of `files` that has the rule, and its line. */
export function findTooHard(
  error: unknown,
  files: readonly RuleFile[],
): { error: TooHardError; file: number; line: number } | undefined {
  const tooHard = error as TooHardError;
  if (tooHard?.code !== "too-hard") return undefined;
  for (const [file, { list, rules }] of [...files.entries()].reverse()) {
    for (const [index, { line, pattern }] of rules) {
      if (pattern === tooHard.rule || list[index] === tooHard.rule) return { error: tooHard, file, line };
    }
  }
  return undefined;
}
