import { differs } from "../pattern/caseOf.js";
import type { Matcher } from "../pattern/Language.js";
import { LiteralRun } from "./LiteralRun.js";
import { placeRuns, type Row } from "./placeRuns.js";
import { textStrategyOf } from "./textStrategyOf.js";

/**
 * The matcher for literal texts with a gap between neighbours. If they are only the outline of a pattern, pass its
 * row as `whole`.
 *
 * Most candidates fail, and the prefilter shows that soonest by three checks: the length, one unit of an anchored
 * literal, and a search for the longest literal in the middle. Names in one list tend to begin alike and to end alike,
 * so the unit is the one farthest from its anchor. All strategies share one function, so that a caller can inline it.
 */
export function literalMatcher(
  outline: readonly string[],
  ignoreCase?: boolean,
  whole?: Row<string>,
): Matcher {
  const row = whole ?? outline.map((literal) => new LiteralRun(literal, ignoreCase));
  const { kind, head, tail, key, length } = textStrategyOf(outline, !whole);
  const keyRun = key ? new LiteralRun(key, ignoreCase) : undefined;
  const offset = tail ? -tail.length : head.length - 1;
  const wanted = (tail || head).charCodeAt(tail ? 0 : offset) | 0;

  // V8 does not know the types of a closure's variables, so explicit comparisons are faster than truthiness.
  return (text) => {
    if (typeof text !== "string" || (kind === "exact" ? text.length !== length : text.length < length))
      return false;
    if (wanted !== 0) {
      const unit = text.charCodeAt(offset < 0 ? text.length + offset : offset);
      // Half of a surrogate pair has no case.
      if (unit < 0xd800 && differs(unit, wanted, ignoreCase)) return false;
    }
    if (keyRun !== undefined && keyRun.leftmost(text, 0, text.length) < 0) return false;
    return kind === "infix" || placeRuns(row, text, 0, text.length);
  };
}
