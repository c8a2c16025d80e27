import type { Piece, TextPattern } from "./Pattern.js";

/** The pattern of these parts, in which a number is a gap of at least that many characters. */
export function textOf(parts: readonly (Piece | number)[]): TextPattern {
  const runs: (string | Piece[])[] = [""];
  const gaps: number[] = [];
  for (const part of parts) {
    const run = runs[gaps.length];
    if (typeof part === "number") runs[gaps.push(part)] = "";
    else if (typeof run === "string") runs[gaps.length] = typeof part === "string" ? run + part : [run, part];
    else if (typeof part === "string" && typeof run.at(-1) === "string") run[run.length - 1] += part;
    else run.push(part);
  }
  return { runs, gaps };
}
