/** Which side of a version a bound takes. */
export type Relation = "<" | "<=" | "=" | ">=" | ">";

/** One condition of a range, as data. `Key` is a version as its scheme reads it. */
export interface Bound<Key> {
  readonly relation: Relation;
  readonly key: Key;
}

/** Whether `relation` takes a version that compares to its bound as `place` says. */
export function takes(relation: Relation, place: number): boolean {
  if (place < 0) return relation === "<" || relation === "<=";
  return place > 0 ? relation === ">" || relation === ">=" : relation !== "<" && relation !== ">";
}

/** Whether `key` is within all of `bounds`. */
export function isWithin<Key>(
  bounds: readonly Bound<Key>[],
  key: Key,
  compare: (a: Key, b: Key) => number,
): boolean {
  for (const bound of bounds) if (!takes(bound.relation, compare(key, bound.key))) return false;
  return true;
}
