import { cutsPair } from "../match/LiteralRun.js";
import { isDigit } from "../match/WildcardRun.js";
import { DIGIT } from "../pattern/steps.js";

/** Where a wildcard for one character ends if it is read from `at` towards `limit`; -1 for no fit. */
export function passCharacter(step: number, text: string, at: number, limit: number): number {
  const way = Math.sign(limit - at);
  if (!way || (step === DIGIT && !isDigit(text.charCodeAt(way < 0 ? at - 1 : at)))) return -1;
  const end = at + way;
  return end !== limit && cutsPair(text, end) ? end + way : end;
}
