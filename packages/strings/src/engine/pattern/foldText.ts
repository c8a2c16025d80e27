import { caseOf } from "./caseOf.js";

/** A key that two texts share exactly if they are equal when case is ignored. */
export function foldText(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toUpperCase();
  return Array.from(text, (character) => {
    const folded = caseOf(character.codePointAt(0) as number);
    // "ß" folds to "SS" but differs from "ss". No folded text has a lower-case letter, so one can set it apart.
    return folded.length === character.length ? folded : `a${folded}a`;
  }).join("");
}
