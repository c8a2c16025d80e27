import { placeRuns } from "../engine/match/placeRuns.js";
import { textRow } from "../engine/match/textRow.js";
import type { RangeMatcher } from "../engine/pattern/Pattern.js";
import { patternOf } from "../engine/pattern/patternOf.js";
import type { Characters } from "./Characters.js";

/** What a `Strings.Builder` takes: literal text, one character, or a gap of at least that many characters. */
export type BuilderPart = string | Characters | number;

/** The matcher for these parts, in order. */
export function builtMatcher(parts: readonly BuilderPart[]): (text: string) => boolean {
  const pieceOf = (piece: string | Characters): string | RangeMatcher =>
    typeof piece === "string" ? piece : (text, begin, end) => piece.isSatisfiedBy(text.slice(begin, end));
  const { runs, gaps } = patternOf<string | Characters>(parts);
  const row = textRow({
    runs: runs.map((run) =>
      run.every((piece) => typeof piece === "string") ? run.join("") : run.map(pieceOf),
    ),
    gaps,
  });
  return (text) => placeRuns(row, text, 0, text.length);
}

/** Readable text for a part. */
export function describePart(part: BuilderPart): string {
  if (typeof part === "number") return part ? `<${part} or more characters>` : "*";
  return typeof part === "string" ? JSON.stringify(part) : `[${part}]`;
}
