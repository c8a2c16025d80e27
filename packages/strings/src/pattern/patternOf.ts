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

/** The same for characters. A run of nothing but text becomes one string. */
export function textOf<Wild>(
  parts: readonly (string | Wild | number)[],
): Pattern<string | (string | Wild)[]> {
  const { runs, gaps } = patternOf(parts.filter((part) => part !== ""));
  const isLiteral = (run: unknown[]) => run.every((piece) => typeof piece === "string");
  return { runs: runs.map((run) => (isLiteral(run) ? run.join("") : run)), gaps };
}
