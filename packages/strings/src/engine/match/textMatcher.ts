import type { Matcher } from "../pattern/Language.js";
import type { TextPattern } from "../pattern/Pattern.js";
import { literalMatcher } from "./literalMatcher.js";
import { textRow } from "./textRow.js";
import { outlineOf } from "./textStrategyOf.js";

/** The matcher for any pattern of characters. */
export function textMatcher(pattern: TextPattern, ignoreCase?: boolean): Matcher {
  return literalMatcher(outlineOf(pattern), ignoreCase, textRow(pattern, ignoreCase));
}
