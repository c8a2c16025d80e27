import { placeRuns, type Row } from "./placeRuns.js";

/** Where each run of `row` starts in `text`, or `undefined` if the row does not cover it. */
export function locateRuns(row: Row<string>, text: string): number[] | undefined {
  const ends = [0];
  if (!placeRuns(row, text, 0, text.length, ends)) return undefined;
  ends.push(text.length);
  return row.map((run, i) => (i ? run.atEnd(text, ends[i - 1], ends[i]) : 0));
}
