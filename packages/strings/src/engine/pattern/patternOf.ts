import type { Pattern } from "./Pattern.js";

/** The pattern of these parts, in which a number is a gap of at least that many items. */
export function patternOf<Item>(parts: readonly (Item | number)[]): Pattern<Item[]> {
  const runs: Item[][] = [[]];
  const gaps: number[] = [];
  for (const part of parts) {
    if (typeof part !== "number") runs[gaps.length].push(part);
    else {
      gaps.push(part);
      runs.push([]);
    }
  }
  return { runs, gaps };
}
