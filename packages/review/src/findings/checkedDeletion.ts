import type { RuleFile, RuleLine } from "../rules/RuleFile.js";
import { deleting, type Edit, editedList } from "./Edit.js";
import { unlessTooHard } from "./unlessTooHard.js";

/** A chain of lines that each need the next one deleted is followed this far. */
const MAX_ROUNDS = 8;

/**
 * The edits that delete `wanted`, and those of the `deletable` lines that would otherwise take their place with
 * another result. There are none unless `diffRules` shows that no result changes.
 */
export function checkedDeletion(
  file: RuleFile,
  wanted: readonly RuleLine[],
  deletable: ReadonlySet<RuleLine>,
  maxSteps: number | undefined,
): Edit[] | undefined {
  const { syntax, list, rules } = file;
  const { format, library, listOptions } = syntax;
  const deleted = new Set(wanted);

  for (let round = 0; round < MAX_ROUNDS; round++) {
    const edits = deleting(Array.from(deleted, ({ line }) => line));
    const left = [...list.keys()]
      .map((index) => rules.get(index))
      .filter((rule) => !deleted.has(rule as RuleLine));
    if ((!format || format.needsPassingLine) && !left.some((rule) => rule?.result)) return undefined;

    const changes = unlessTooHard(() =>
      library.diffRules(list, editedList(file, edits), { ...listOptions, maxSteps }),
    );
    if (!changes?.length) return changes && edits;
    const obstacles = changes
      .flatMap(({ after }) => left[after?.index ?? -1] ?? [])
      .filter((rule) => deletable.has(rule));
    if (!obstacles.length) return undefined;
    for (const rule of obstacles) deleted.add(rule);
  }
  return undefined;
}
