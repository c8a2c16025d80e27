import { LiteralRun } from "../match/LiteralRun.js";
import { placeRuns } from "../match/placeRuns.js";
import { rowOf } from "../match/rowOf.js";
import { ANYTHING, WildcardRun } from "../match/WildcardRun.js";
import { patternOf } from "../pattern/patternOf.js";
import type { Characters } from "./Characters.js";

/** What a `Strings.Builder` takes: literal text, one character, or a gap of at least so many. */
export type Part = string | Characters | number;

/** The test for these parts, in order. */
export function builtTest(parts: readonly Part[]): (text: string) => boolean {
  const runOf = (run: (string | Characters)[]) =>
    run.every((piece) => typeof piece === "string")
      ? new LiteralRun(run.join(""))
      : new WildcardRun(
          run.map((piece) =>
            typeof piece === "string"
              ? piece
              : (text, begin, end) => piece.isSatisfiedBy(text.slice(begin, end)),
          ),
        );
  const row = rowOf(patternOf<string | Characters>(parts), runOf, new WildcardRun([ANYTHING]));
  return (text) => placeRuns(row, text, 0, text.length);
}

/** Readable text for a part. */
export function describePart(part: Part): string {
  if (typeof part === "number") return part ? `<${part} or more characters>` : "*";
  return typeof part === "string" ? JSON.stringify(part) : `[${part}]`;
}
