import { contains, holdsAll } from "../pattern/CharSet.js";
import type { Pattern, Piece, RangeMatcher } from "../pattern/Pattern.js";
import { LiteralRun } from "./LiteralRun.js";
import type { Row } from "./placeRuns.js";
import { rowOf } from "./rowOf.js";
import { ANY_RANGE, SetRun } from "./SetRun.js";

/** Compiles the runs of a pattern of characters. A builder may supply its own matcher for a character. */
export function textRow(
  pattern: Pattern<string | readonly (Piece | RangeMatcher)[]>,
  ignoreCase?: boolean,
): Row<string> {
  return rowOf(
    pattern,
    (run) =>
      typeof run === "string"
        ? new LiteralRun(run, ignoreCase)
        : new SetRun(run.map(compilePiece), ignoreCase),
    () => new SetRun([ANY_RANGE]),
  );
}

function compilePiece(piece: Piece | RangeMatcher): string | RangeMatcher {
  if (typeof piece !== "object") return piece;
  return holdsAll(piece) ? ANY_RANGE : (text, at) => contains(piece, text.codePointAt(at) as number);
}
