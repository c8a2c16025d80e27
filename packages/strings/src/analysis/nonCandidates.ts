import type { Cut } from "../pattern/Layout.js";
import { DELIMITER, STAR, type Steps, TOKENS } from "../pattern/steps.js";

/** Added to a code point that stands for itself alone, even where case is ignored. */
export const EXACT = 0x4000_0000;

/** Patterns for every row of tokens that no candidate is cut into. The search avoids them like any other. */
export function nonCandidates({ delimiter, empty, reserved = [] }: Cut, admitsEmptyText: boolean): Steps[] {
  const exactly = (text: string) =>
    Array.from(text, (character) => EXACT + (character.codePointAt(0) as number));
  const someToken = (...steps: number[]) => [TOKENS, ...steps, DELIMITER, TOKENS];

  // One empty token would be the empty text, which has none.
  const refused = [[DELIMITER], ...reserved.map((token) => someToken(...exactly(token)))];
  if (!admitsEmptyText) refused.push([]);
  if (empty === "ends") refused.push(someToken(STAR, DELIMITER, DELIMITER, STAR));
  else if (empty !== "anywhere") refused.push(someToken());

  const characters = [...delimiter];
  if (characters.length > 1) refused.push(someToken(STAR, ...exactly(delimiter), STAR));
  // Before "::", a token cannot end in ":", since the cut would come earlier.
  for (let count = 1; count < characters.length; count++) {
    const start = characters.slice(0, count).join("");
    if ((start + delimiter).startsWith(delimiter))
      refused.push(someToken(STAR, ...exactly(start), DELIMITER, STAR));
  }
  return refused;
}
