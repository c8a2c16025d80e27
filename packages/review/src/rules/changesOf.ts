import type { Decision, TooHardError } from "@x/strings";
import { PASSES } from "@x/strings/internal";
import type { Sign } from "./Format.js";
import { listOfEntries } from "./listOfEntries.js";
import { passingList } from "./passingList.js";
import type { FileList, RuleFile, RuleLine } from "./RuleFile.js";

/** A name whose result differs between two files. */
export interface ChangeRow {
  readonly sign: Sign;
  readonly name: string;
  readonly event: string | undefined;
  /** The lines that decide it. */
  readonly before: RuleLine | undefined;
  readonly after: RuleLine | undefined;
}

/** The lists of what passes, before and after a change. */
export interface ListPair {
  readonly event: string | undefined;
  readonly lists: readonly [before: FileList, after: FileList];
}

/** The lists to compare, event by event. A missing event passes nothing, and a list without an event stands for each. */
export function pairsOf(before: RuleFile, after: RuleFile): ListPair[] {
  const events = new Set([...after.lists, ...before.lists].flatMap(({ event }) => event ?? []));
  const listFor = ({ lists, syntax }: RuleFile, event: string | undefined) =>
    passingList(
      lists.find((list) => (list.event ?? event) === event) ?? listOfEntries({ entries: [] }, [], syntax),
    );
  return (events.size ? [...events] : [undefined]).map((event) => ({
    event,
    lists: [listFor(before, event), listFor(after, event)],
  }));
}

/** The sign for two results, each of which is empty if it does not pass. There is none if they are equal. */
export function signOf(before: string, after: string): Sign | undefined {
  return before === after ? undefined : !before ? "+" : after ? "~" : "-";
}

/** The row for `name`, unless these two decisions give the same result. */
export function rowOf(
  name: string,
  { event, lists }: ListPair,
  decisions: (Decision | undefined)[],
): ChangeRow | undefined {
  const rules = decisions.map((decision, i) => decision && lists[i].rules.get(decision.index));
  const [old, current] = rules.map((rule, i) => rule?.result ?? (decisions[i]?.passes ? PASSES : ""));
  const sign = signOf(old, current);
  return sign && { sign, name, event, before: rules[0], after: rules[1] };
}

/** One row for each entry of `diffRules`: first what now passes, then what changed owners, then what no longer passes. */
export function changesOf(pair: ListPair, maxSteps?: number): ChangeRow[] {
  const [before, after] = pair.lists;
  const { library, listOptions } = after.syntax;
  return library
    .diffRules(before.list, after.list, { ...listOptions, maxSteps })
    .map((change) => rowOf(change.example, pair, [change.before, change.after]) as ChangeRow)
    .sort((a, b) => "+~-".indexOf(a.sign) - "+~-".indexOf(b.sign));
}

/** If `error` says that a rule is too hard: the error, the index of the last of `files` that has the rule, and its line. */
export function findTooHard(
  error: unknown,
  files: readonly RuleFile[],
): { error: TooHardError; file: number; line: number } | undefined {
  const tooHard = error as TooHardError;
  if (tooHard?.code !== "too-hard") return undefined;
  for (const [file, { lists }] of [...files.entries()].reverse()) {
    for (const { list, rules } of lists.map(passingList)) {
      for (const [index, { line, pattern }] of rules)
        if (pattern === tooHard.rule || list[index] === tooHard.rule) return { error: tooHard, file, line };
    }
  }
  // The rule that an inverted list starts with has no line.
  return { error: tooHard, file: files.length - 1, line: 1 };
}
