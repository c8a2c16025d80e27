import { differs } from "../pattern/caseOf.js";
import type { Predicate } from "../pattern/Language.js";
import { LiteralRun } from "./LiteralRun.js";
import { placeRuns } from "./placeRuns.js";

/**
 * The predicate for `literals` with a gap between neighbours. If they are only the outline of a pattern,
 * `fits` has the last word.
 *
 * Most candidates fail, and two things show that soonest: one unit of an anchored literal, and a search for
 * the longest literal in the middle. Names in one list tend to begin alike and to end alike, so the unit is
 * the one farthest from its anchor. All shapes share one function, since a caller can then inline it.
 */
export function literalTest(
  literals: readonly string[],
  ignoreCase = false,
  fits?: (text: string) => boolean,
): Predicate {
  const [head] = literals;
  const tail = literals.at(-1) as string;
  const { length } = tail || head;
  const isExact = literals.length === 1 && !ignoreCase && !fits;
  const row = literals.map((literal) => new LiteralRun(literal, ignoreCase));
  const [longest] = literals.slice(1, -1).sort((a, b) => b.length - a.length);
  const key = longest && new LiteralRun(longest, ignoreCase);
  const wanted = tail ? tail.charCodeAt(0) : head.charCodeAt(length - 1);

  return (text) => {
    if (isExact) return text === head;
    if (typeof text !== "string" || text.length < length) return false;
    if (length) {
      const unit = text.charCodeAt(tail ? text.length - length : length - 1);
      // Half a character has no case.
      if (unit < 0xd800 && differs(unit, wanted, ignoreCase)) return false;
    }
    if (key && key.leftmost(text, 0, text.length) < 0) return false;
    return fits ? fits(text) : placeRuns(row, text, 0, text.length);
  };
}
