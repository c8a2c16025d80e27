import type { DeletionEffect } from "../rules/Format.js";
import type { FileList, RuleLine } from "../rules/RuleFile.js";
import { deleting, type Edit, editedList } from "./Edit.js";
import { unlessTooHard } from "./unlessTooHard.js";

/** A chain of lines that each need the next one deleted is followed this far. */
const MAX_ROUNDS = 8;

/** The edits that passed a check, or perhaps why there are none. */
export interface Cure {
  readonly edits?: Edit[] | undefined;
  readonly whyNoEdits?: string | undefined;
}

/** Deletes `wanted`, and those of the `deletable` lines that would otherwise take its place with another result. */
export function checkedDeletion(
  file: FileList,
  wanted: RuleLine,
  deletable: ReadonlySet<RuleLine>,
  maxSteps: number | undefined,
): Cure {
  const deleted = new Set([wanted]);
  let whyNoEdits: string | undefined;
  for (let round = 0; round < MAX_ROUNDS && keepsPassingLine(file, deleted); round++) {
    const effect = effectOfDeleting(file, deleted, maxSteps);
    if (!effect) break;
    if (!effect.changes.length) return { edits: deleting(Array.from(deleted, ({ line }) => line)) };
    whyNoEdits ??= effect.whyNeeded;

    const left = [...file.list.keys()]
      .map((index) => file.rules.get(index))
      .filter((rule) => !deleted.has(rule as RuleLine));
    const obstacles = effect.changes
      .flatMap(({ after }) => left[after?.index ?? -1] ?? [])
      .filter((rule) => deletable.has(rule));
    if (!obstacles.length) break;
    for (const rule of obstacles) deleted.add(rule);
  }
  return { whyNoEdits };
}

/** As many of `wanted` as can be deleted together. The lines that a check finds to be needed are left out. */
export function deletableTogether(
  file: FileList,
  wanted: readonly RuleLine[],
  maxSteps: number | undefined,
): Set<RuleLine> {
  const deleted = new Set(wanted);
  if (!keepsPassingLine(file, deleted))
    deleted.delete(wanted.filter(({ result }) => result).at(-1) as RuleLine);
  while (deleted.size) {
    const changes = effectOfDeleting(file, deleted, maxSteps)?.changes;
    if (changes?.length === 0) break;
    const needed = changes?.filter(({ before }) =>
      deleted.delete(file.rules.get(before?.index ?? -1) as RuleLine),
    );
    // A check that is too hard names no line, and may succeed with fewer.
    if (!needed?.length) for (const rule of [...deleted].slice(deleted.size >> 1)) deleted.delete(rule);
  }
  return deleted;
}

/** Whether the list still has a line without `!`, if it needs one. */
export function keepsPassingLine(
  { syntax: { format }, rules }: FileList,
  deleted: ReadonlySet<RuleLine>,
): boolean {
  if (format && !format.needsPassingLine) return true;
  for (const rule of rules.values()) if (rule.result && !deleted.has(rule)) return true;
  return false;
}

/** There is no result if a rule is too hard. */
function effectOfDeleting(
  file: FileList,
  rules: ReadonlySet<RuleLine>,
  maxSteps: number | undefined,
): DeletionEffect | undefined {
  const { format, library, listOptions, settings } = file.syntax;
  const edited = editedList(file, deleting(Array.from(rules, ({ line }) => line)));
  return unlessTooHard(
    () =>
      format?.effectOfDeletion?.(file.list, edited, { ignoreCase: settings.ignoreCase, maxSteps }) ?? {
        changes: library.diffRules(file.list, edited, { ...listOptions, maxSteps }),
      },
  );
}
