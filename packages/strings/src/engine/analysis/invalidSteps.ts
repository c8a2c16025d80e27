import type { CharSet } from "../pattern/CharSet.js";
import type { Segmentation } from "../pattern/Segmentation.js";
import { DELIMITER, SEGMENTS, STAR, type Step, type Steps } from "./Step.js";

/** A high and a low surrogate in a row would be read as one other character. */
const SURROGATE_PAIR: Steps = [STAR, { bounds: [0xd800, 0xdc00] }, { bounds: [0xdc00, 0xe000] }, STAR];

/** Patterns for every sequence of letters that is not a valid candidate. A search avoids them like any other pattern. */
export function invalidSteps(segmentation: Segmentation | undefined): Steps[] {
  if (!segmentation) return [SURROGATE_PAIR];
  const { delimiter, emptySegments = [], reserved = [], needsSegment } = segmentation;
  const anywhere = (...steps: Step[]): Steps => [SEGMENTS, ...steps, DELIMITER, SEGMENTS];

  const invalid: Steps[] = [
    anywhere(...SURROGATE_PAIR),
    anywhere(STAR, ...exactly(delimiter), STAR),
    ...reserved.map((segment) => anywhere(...exactly(segment))),
    // One empty segment would be the empty text, which has no segment.
    [DELIMITER],
  ];
  if (needsSegment) invalid.push([]);
  if (!emptySegments.length) invalid.push(anywhere());
  else {
    if (!emptySegments.includes("first")) invalid.push([DELIMITER, SEGMENTS]);
    if (!emptySegments.includes("inner")) invalid.push(anywhere(STAR, DELIMITER, DELIMITER, STAR));
    if (!emptySegments.includes("last")) invalid.push([SEGMENTS, DELIMITER]);
  }

  // A segment before "::" cannot end in ":", because the text would be split earlier.
  const characters = [...delimiter];
  for (let count = 1; count < characters.length; count++) {
    const start = characters.slice(0, count).join("");
    if ((start + delimiter).startsWith(delimiter))
      invalid.push(anywhere(STAR, ...exactly(start), DELIMITER, STAR));
  }
  return invalid;
}

/** Sets are matched exactly, even if case is ignored. */
function exactly(text: string): CharSet[] {
  return Array.from(text, (character) => {
    const code = character.codePointAt(0) as number;
    return { bounds: [code, code + 1] };
  });
}
