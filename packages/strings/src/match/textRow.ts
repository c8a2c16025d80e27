import type { Predicate } from "../pattern/Language.js";
import type { Pattern, Piece, Text } from "../pattern/Pattern.js";
import { LiteralRun } from "./LiteralRun.js";
import { literalTest } from "./literalTest.js";
import { placeRuns, type Row } from "./placeRuns.js";
import { rowOf } from "./rowOf.js";
import { type Wildcard, WildcardRun } from "./WildcardRun.js";

const WILDCARDS: Record<string, Wildcard> = {
  any: () => true,
  digit: (text, at) => text.charCodeAt(at) >= 0x30 && text.charCodeAt(at) <= 0x39,
};

/** The row for any pattern of characters. A builder's pieces may be tests of their own. */
export function textRow(
  pattern: Pattern<string | readonly (Piece | Wildcard)[]>,
  ignoreCase?: boolean,
): Row<string> {
  const toPart = (piece: Piece | Wildcard) => (typeof piece === "object" ? WILDCARDS[piece.one] : piece);
  return rowOf(
    pattern,
    (run) =>
      typeof run === "string"
        ? new LiteralRun(run, ignoreCase)
        : new WildcardRun(run.map(toPart), ignoreCase),
    new WildcardRun([WILDCARDS.any]),
  );
}

/** The literal texts of `pattern`, if every wildcard is taken for a gap. */
export function literalsOf({ runs }: Text): string[] {
  const literals: string[] = [];
  for (const run of runs) {
    literals.push("");
    for (const piece of typeof run === "string" ? [run] : run) {
      if (typeof piece === "string") literals[literals.length - 1] += piece;
      else literals.push("");
    }
  }
  return literals;
}

/** The predicate for any pattern of characters. */
export function textTest(pattern: Text, ignoreCase?: boolean): Predicate {
  const literals = literalsOf(pattern);
  const isPlain = literals.length === pattern.runs.length && !pattern.gaps.some(Boolean);
  if (isPlain) return literalTest(literals, ignoreCase);
  const row = textRow(pattern, ignoreCase);
  return literalTest(literals, ignoreCase, (text) => placeRuns(row, text, 0, text.length));
}
