import type { Predicate } from "../pattern/Language.js";
import { LiteralRun, mayBeCases } from "./LiteralRun.js";
import { placeRuns } from "./placeRuns.js";

/**
 * The predicate for `literals` with a gap between neighbours. If they are only the outline of a pattern,
 * `fits` has the last word.
 *
 * Most candidates fail, and two things show that soonest: one unit of an anchored literal, and a search for
 * the longest literal in the middle. Names in one list tend to begin alike and to end alike, so the unit is
 * the one farthest from its anchor.
 */
export function literalTest(
  literals: readonly string[],
  ignoreCase?: boolean,
  fits?: (text: string) => boolean,
): Predicate {
  const [head] = literals;
  if (literals.length === 1 && !ignoreCase && !fits) return (text) => text === head;

  const row = literals.map((literal) => new LiteralRun(literal, ignoreCase));
  const tail = literals[literals.length - 1];
  const { length } = head || tail;
  const wanted = head ? head.charCodeAt(length - 1) : tail.charCodeAt(0);
  const longest = literals.slice(1, -1).reduce((a, b) => (b.length > a.length ? b : a), "");
  const key = longest && row[literals.indexOf(longest)];

  return (text) => {
    if (typeof text !== "string" || text.length < length) return false;
    if (length) {
      const unit = text.charCodeAt(head ? length - 1 : text.length - length);
      if (unit !== wanted && !(ignoreCase && mayBeCases(unit, wanted))) return false;
    }
    if (key && key.leftmost(text, 0, text.length) < 0) return false;
    return fits ? fits(text) : placeRuns(row, text, 0, text.length);
  };
}
