import { placeRuns } from "../match/placeRuns.js";
import { textRow } from "../match/textRow.js";
import type { Wildcard } from "../match/WildcardRun.js";
import { textOf } from "../pattern/patternOf.js";
import type { Characters } from "./Characters.js";

/** What a `Strings.Builder` takes: literal text, one character, or a gap of at least so many. */
export type Part = string | Characters | number;

/** The test for these parts, in order. */
export function builtTest(parts: readonly Part[]): (text: string) => boolean {
  const toPiece = (part: Part): string | Wildcard | number =>
    typeof part === "object" ? (text, start, end) => part.isSatisfiedBy(text.slice(start, end)) : part;
  const row = textRow(textOf<Wildcard>(parts.map(toPiece)));
  return (text) => placeRuns(row, text, 0, text.length);
}

/** Readable text for a part. */
export function describePart(part: Part): string {
  if (typeof part === "number") return part ? `<${part} or more characters>` : "*";
  return typeof part === "string" ? JSON.stringify(part) : `[${part}]`;
}
