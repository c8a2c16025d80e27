/** How two sets relate, given whether they share a member and whether each has one that the other lacks. */
export function relationOf(
  hasBoth: boolean,
  hasOnlyFirst: boolean,
  hasOnlySecond: boolean,
): "equal" | "subset" | "superset" | "disjoint" | "overlap" {
  if (!hasOnlyFirst) return hasOnlySecond ? "subset" : "equal";
  if (!hasOnlySecond) return "superset";
  return hasBoth ? "overlap" : "disjoint";
}
