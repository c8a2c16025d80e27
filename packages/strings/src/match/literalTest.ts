import { differs } from "../pattern/caseOf.js";
import type { Predicate } from "../pattern/Language.js";
import { LiteralRun } from "./LiteralRun.js";
import { placeRuns, type Row } from "./placeRuns.js";

/**
 * The predicate for `literals` with a gap between neighbours. If they are only the outline of a pattern, its
 * `whole` row has the last word.
 *
 * Most candidates fail, and three things show that soonest: the length, one unit of an anchored literal, and a
 * search for the longest literal in the middle. Names in one list tend to begin alike and to end alike, so the unit
 * is the one farthest from its anchor. All shapes share one function, since a caller can then inline it.
 */
export function literalTest(
  literals: readonly string[],
  ignoreCase?: boolean,
  whole?: Row<string>,
): Predicate {
  const row = whole ?? literals.map((literal) => new LiteralRun(literal, ignoreCase));
  const [head] = literals;
  const tail = literals.at(-1) as string;
  const [longest] = literals.slice(1, -1).sort((a, b) => b.length - a.length);
  const key = longest ? new LiteralRun(longest, ignoreCase) : undefined;
  const { length } = literals.join("");
  const isInfix = !whole && longest?.length === length;
  const offset = tail ? -tail.length : head.length - 1;
  const wanted = (tail || head).charCodeAt(tail ? 0 : offset) | 0;

  // An engine knows no type for a closure's variables, so it compares them sooner than it takes them for true.
  return (text) => {
    if (typeof text !== "string" || (literals.length === 1 ? text.length !== length : text.length < length))
      return false;
    if (wanted !== 0) {
      const unit = text.charCodeAt(offset < 0 ? text.length + offset : offset);
      // Half a character has no case.
      if (unit < 0xd800 && differs(unit, wanted, ignoreCase)) return false;
    }
    if (key !== undefined && key.leftmost(text, 0, text.length) < 0) return false;
    return isInfix || placeRuns(row, text, 0, text.length);
  };
}
