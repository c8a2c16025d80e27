import { groupBy } from "../distinct.js";
import type { Tool } from "../repository/Tool.js";
import type { Survey } from "./Survey.js";

/** A repository before and after a change. */
export interface Change {
  readonly before: Survey;
  readonly after: Survey;
  /** For each renamed file, its old path by its new one. */
  readonly oldPaths: ReadonlyMap<string, string>;
}

/** The file of the base that a tool's file continues. */
export function oldFileOf({ before, after, oldPaths }: Change, tool: Tool, file: string): string {
  const isOnlyFile = file === after.readings.get(tool)?.onlyFile;
  return (isOnlyFile ? before.readings.get(tool)?.onlyFile : undefined) ?? oldPaths.get(file) ?? file;
}

/** The items of both sides in pairs with equal keys, in their order. An item without a partner is paired with `undefined`. */
export function paired<Item>(
  before: readonly Item[],
  after: readonly Item[],
  keyOf: (item: Item, isAfter: boolean) => unknown,
): [before: Item | undefined, after: Item | undefined][] {
  const all = [
    ...after.map((item) => ({ item, isAfter: true })),
    ...before.map((item) => ({ item, isAfter: false })),
  ];
  return groupBy(all, ({ item, isAfter }) => keyOf(item, isAfter)).flatMap((group) => {
    const [old, current] = [false, true].map((side) =>
      group.filter(({ isAfter }) => isAfter === side).map(({ item }) => item),
    );
    return Array.from(
      { length: Math.max(old.length, current.length) },
      (_, i): [Item | undefined, Item | undefined] => [old[i], current[i]],
    );
  });
}
