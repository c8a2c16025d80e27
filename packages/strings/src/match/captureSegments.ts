import { locateRuns } from "./locateRuns.js";
import { type Segment, textRun } from "./textRun.js";
import { endOfCharacter, FILLER } from "./WildcardRun.js";

/** Gives the text under each wildcard, or `undefined` if the candidate does not fit. */
export type Capturer = (candidate: unknown) => string[] | undefined;

/** The capturer for `segments` with a gap between neighbours. */
export function captureSegments(segments: readonly Segment[], ignoreCase?: boolean): Capturer {
  const row = segments.map((segment) => textRun(segment, ignoreCase));
  return (text) => {
    if (typeof text !== "string") return undefined;
    const starts = locateRuns(row, text);
    if (!starts) return undefined;
    const captures: string[] = [];
    let at = 0;
    segments.forEach((segment, i) => {
      if (segment === FILLER) return;
      if (i) captures.push(text.slice(at, starts[i]));
      at = starts[i];
      for (const piece of typeof segment === "string" ? [segment] : segment.pieces) {
        // The cases of a letter are all equally long.
        const end = typeof piece === "string" ? at + piece.length : endOfCharacter(text, at, text.length);
        if (typeof piece !== "string") captures.push(text.slice(at, end));
        at = end;
      }
    });
    return captures;
  };
}
