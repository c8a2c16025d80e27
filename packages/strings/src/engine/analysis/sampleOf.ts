import { type CharSet, contains } from "../pattern/CharSet.js";
import type { Language } from "../pattern/Language.js";
import { type ParsedPattern, piecesOf, type SegmentPattern, type TextPattern } from "../pattern/Pattern.js";
import { representativesOf } from "./Alphabet.js";

/** A short text that `pattern` probably matches: each gap is empty where it can be. The caller must check it. */
export function sampleOf(pattern: ParsedPattern, { segmentation }: Language): string {
  if (!segmentation) return textSample(pattern as TextPattern, "x");
  const { runs, gaps } = pattern as SegmentPattern;
  const filler = segmentation.delimiter.includes("x") ? "y" : "x";
  const segments = runs.flatMap((run, i) => [
    ...run.map((segment) => textSample(segment, filler)),
    ...(gaps?.[i] ? [filler] : []),
  ]);
  return segments.join(segmentation.delimiter) || (runs.length > 1 ? filler : "");
}

function textSample({ runs, gaps }: TextPattern, filler: string): string {
  let text = "";
  runs.forEach((run, i) => {
    for (const piece of piecesOf(run)) text += typeof piece === "string" ? piece : memberOf(piece, filler);
    if (gaps?.[i]) text += filler;
  });
  // Empty text is a poor example.
  return text || (runs.length > 1 ? filler : "");
}

function memberOf(set: CharSet, filler: string): string {
  if (contains(set, filler.charCodeAt(0))) return filler;
  const code = representativesOf([set]).find((each) => contains(set, each));
  return code === undefined ? filler : String.fromCodePoint(code);
}
