import type { Predicate } from "../pattern/Language.js";
import { differs, LiteralRun } from "./LiteralRun.js";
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
  const count = literals.length;
  const tail = literals[count - 1];
  const isExact = count === 1 && !ignoreCase && !fits;
  const row = isExact ? [] : literals.map((literal) => new LiteralRun(literal, ignoreCase));
  const longest = literals.slice(1, -1).reduce((a, b) => (b.length > a.length ? b : a), "");
  const key = longest ? row[literals.indexOf(longest)] : undefined;
  const { length } = tail || head;
  const wanted = tail ? tail.charCodeAt(0) : head.charCodeAt(length - 1) | 0;
  const isSuffix = !!tail;
  const rest = fits ?? ((text: string) => (!length && count === 3) || placeRuns(row, text, 0, text.length));
  return (text) => {
    if (isExact) return text === head;
    if (typeof text !== "string" || text.length < length) return false;
    if (
      length > 0 &&
      differs(text.charCodeAt(isSuffix ? text.length - length : length - 1), wanted, ignoreCase)
    )
      return false;
    return (key === undefined || key.leftmost(text, 0, text.length) >= 0) && rest(text);
  };
}
