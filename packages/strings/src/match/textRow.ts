import type { Predicate } from "../pattern/Language.js";
import type { Piece, Text } from "../pattern/Pattern.js";
import { LiteralRun } from "./LiteralRun.js";
import { literalTest } from "./literalTest.js";
import type { Row } from "./placeRuns.js";
import { ANYTHING, isDigit, type RangeTest, WildcardRun } from "./WildcardRun.js";

/** The row for any pattern of characters that a parser makes, in which no gap needs more than one. */
export function textRow({ runs, gaps }: Text, ignoreCase?: boolean): Row<string> {
  return runs.flatMap((run, i) => {
    const own =
      typeof run === "string"
        ? new LiteralRun(run, ignoreCase)
        : new WildcardRun(run.map(partOf), ignoreCase);
    return gaps?.[i] ? [own, new WildcardRun([ANYTHING])] : own;
  });
}

/** The predicate for any pattern of characters. Its outline takes each wildcard for a gap. */
export function textTest(pattern: Text, ignoreCase?: boolean): Predicate {
  const outline = pattern.runs.flat().map((piece) => (typeof piece === "string" ? piece : ""));
  return literalTest(outline, ignoreCase, textRow(pattern, ignoreCase));
}

function partOf(piece: Piece): string | RangeTest {
  if (typeof piece === "string") return piece;
  return piece.one === "any" ? ANYTHING : (text, at) => isDigit(text.charCodeAt(at));
}
