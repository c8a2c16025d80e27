import { parseSegments } from "@x/tokenized/internal";
import { itemMatcher } from "./itemRun.js";

/**
 * Whether a name fits a tokenized pattern with the delimiter `.`. Names are short and few, so they are matched
 * as lists, which spares a bundle the runs for text.
 */
export function nameMatcher(pattern: string): (name: string) => boolean {
  const segments = parseSegments(pattern, ".").runs.map((run) =>
    run.map((segment) =>
      itemMatcher(
        segment.runs.map((literal) => [...literal]),
        Object.is,
      ),
    ),
  );
  if (!/[*.]/.test(pattern)) return (name) => name === pattern;
  const fits = itemMatcher(segments, (segmentFits, segment: string) => segmentFits([...segment]));
  return (name) => fits(name.split(".").filter(Boolean));
}
