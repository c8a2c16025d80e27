import type { Piece, Text } from "./Pattern.js";

/** The pattern of these parts, in which a number is a gap of at least that many characters. */
export function textOf(parts: readonly (Piece | number)[]): Text {
  const runs: (string | Piece[])[] = [""];
  const gaps: number[] = [];
  for (const part of parts) {
    const run = runs[gaps.length];
    if (typeof part === "number") runs[gaps.push(part)] = "";
    else if (typeof run !== "string") run.push(part);
    else runs[gaps.length] = typeof part === "string" ? run + part : [run, part];
  }
  return { runs, gaps };
}
