import type { Finding as LibraryFinding, TooHardError } from "@x/strings";
import { type Evidence, lint } from "@x/strings/internal";
import type { FileList, Oddity, RuleLine } from "../rules/RuleFile.js";
import { isSilenced } from "./isSilenced.js";
import { unlessTooHard } from "./unlessTooHard.js";

/** A line that does nothing, as the analysis found it. */
export interface DeadLine {
  readonly kind: LibraryFinding["kind"];
  readonly rule: RuleLine;
  readonly by: RuleLine | undefined;
  readonly reason: string | undefined;
  readonly proof: Evidence | undefined;
  /** A dead line without which this one cannot be deleted. */
  readonly prerequisite: RuleLine | undefined;
  /** Why it is not edited, whatever a check would say. */
  readonly whyNoEdits: string | undefined;
}

/** A rule that could not be judged. */
export interface TooHardLine {
  readonly rule: RuleLine;
  readonly maxSteps: number;
}

/** What the analysis of one list found. A line is odd or dead, and not both. */
export interface Analysis {
  readonly list: FileList;
  readonly oddities: readonly Oddity[];
  readonly dead: readonly DeadLine[];
  readonly tooHard: readonly TooHardLine[];
}

/** How to lint. */
export interface LintSettings {
  readonly maxSteps?: number | undefined;
  /** Without this, every kind is wanted. */
  readonly kinds?: readonly string[] | undefined;
}

/** Analyses a list that has no errors. The result may hold kinds that are not wanted. */
export function deadLinesOf(list: FileList, { maxSteps, kinds }: LintSettings): Analysis {
  const { syntax, rules, lines } = list;
  const { format } = syntax;
  const ruleAt = (index: number | undefined) => rules.get(index ?? -1);
  const tooHard: TooHardLine[] = [];
  const { findings, evidence } = lint(list.list, { ...syntax.listOptions, maxSteps }, syntax.lists, {
    onTooHard: (index: number, error: TooHardError) =>
      tooHard.push({ rule: ruleAt(index) as RuleLine, maxSteps: error.maxSteps }),
    skipsRedundant: kinds?.includes("redundant") === false,
  });

  const odd = new Map(list.oddities.map((each) => [each.rule, each]));
  const options = { ignoreCase: syntax.settings.ignoreCase, maxSteps };
  for (const { index, ...suspicion } of unlessTooHard(() => format?.suspicionsIn?.(list.list, options)) ??
    []) {
    const rule = ruleAt(index) as RuleLine;
    if (!odd.has(rule)) odd.set(rule, { kind: "suspect", rule, ...suspicion });
  }

  const ofFormat = format?.whyNoEdits?.(Array.from(rules.values(), ({ pattern }) => pattern));
  const dead = findings.flatMap(({ kind, index, by, reason }): DeadLine | [] => {
    const [rule, proof] = [ruleAt(index) as RuleLine, evidence.get(index)];
    if (odd.has(rule)) return [];
    const obstacle = isSilenced(lines, rule.line, format)
      ? "the line has an xmatch-ignore comment"
      : rule.whyNoEdits;
    const whyNoEdits = ofFormat ?? (obstacle && `there is no edit, because ${obstacle}`);
    return {
      kind,
      rule,
      by: ruleAt(by),
      reason,
      proof,
      prerequisite: ruleAt(proof?.prerequisite),
      whyNoEdits,
    };
  });
  return { list, oddities: [...odd.values()], dead, tooHard };
}

/** Whether a dead line may be deleted if a check of the deletion passes. */
export function isDeletable({ kind, whyNoEdits }: DeadLine): boolean {
  return kind !== "invalid" && !whyNoEdits;
}
