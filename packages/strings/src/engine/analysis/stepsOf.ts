import { ANY_CHARACTER } from "../pattern/CharSet.js";
import { charSetOf } from "../pattern/charSetOf.js";
import type { Language } from "../pattern/Language.js";
import { type ParsedPattern, piecesOf, type SegmentPattern, type TextPattern } from "../pattern/Pattern.js";
import { endInGap } from "../segments/endInGap.js";
import { DELIMITER, isGap, SEGMENTS, STAR, type Step, type Steps } from "./Step.js";

/** Spells out one alternative. The result has more than one sequence only if the dialect hides a prefix. */
export function stepsOf(pattern: ParsedPattern, { segmentation }: Language): Steps[] {
  const steps: Step[] = [];
  if (!segmentation) return [addText(steps, pattern as TextPattern)];
  const { runs, gaps } = endInGap(pattern as SegmentPattern);
  runs.forEach((run, i) => {
    if (gaps?.[i - 1]) steps.push(STAR, DELIMITER);
    if (i) steps.push(SEGMENTS);
    for (const segment of run) addText(steps, segment).push(DELIMITER);
  });

  const hidden = segmentation.hiddenPrefix?.codePointAt(0);
  if (hidden === undefined || !isGap(steps[0])) return [steps];
  // The wildcard is a whole segment or a last gap. The first segment starts with another character, or is empty.
  const rest = steps[0] === STAR ? steps.slice(2) : steps;
  return [
    [charSetOf([[hidden, hidden]], true), STAR, DELIMITER, ...rest],
    [DELIMITER, ...rest],
  ];
}

function addText(steps: Step[], { runs, gaps }: TextPattern): Step[] {
  runs.forEach((run, i) => {
    if (gaps?.[i - 1]) steps.push(ANY_CHARACTER);
    if (i) steps.push(STAR);
    for (const piece of piecesOf(run)) {
      if (typeof piece !== "string") steps.push(piece);
      else for (const character of piece) steps.push(character.codePointAt(0) as number);
    }
  });
  return steps;
}
