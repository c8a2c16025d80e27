import type { Text } from "./Pattern.js";
import { ANY, DIGIT, SPARE, STAR } from "./steps.js";

/** Spells out a pattern of characters, behind what `steps` holds already. No gap needs more than one. */
export function textSteps({ runs, gaps }: Text, steps: number[] = []): number[] {
  runs.forEach((run, i) => {
    if (i && gaps?.[i - 1]) steps.push(SPARE);
    if (i) steps.push(STAR);
    for (const piece of typeof run === "string" ? [run] : run) {
      if (typeof piece !== "string") steps.push(piece.one === "any" ? ANY : DIGIT);
      else for (const character of piece) steps.push(character.codePointAt(0) as number);
    }
  });
  return steps;
}
