/*
 * The one matcher, for characters, segments and types alike.
 *
 * Invariant: each middle run sits at its leftmost fit. Gaps take anything, so an earlier fit leaves
 * all the room that a later one would, and more. No placement is worth revisiting, and nothing
 * backtracks.
 */

/** A fixed number of items of a `Subject`. Each method stays within `from`…`to`, and gives -1 for no fit. */
export interface Run<Subject> {
  /** Where the run ends if it starts at `from`. */
  atStart(subject: Subject, from: number, to: number): number;
  /** Where the run starts if it ends at `to`. */
  atEnd(subject: Subject, from: number, to: number): number;
  /** Where the leftmost fit ends. */
  leftmost(subject: Subject, from: number, to: number): number;
}

/** A pattern: at least one run, with a gap between neighbours. A gap's minimum is a run that takes any items. */
export type Row<Subject> = readonly Run<Subject>[];

/** Whether `row` covers `from`…`to` of `subject`. `ends` collects where each middle run ends. */
export function placeRuns<Subject>(
  row: Row<Subject>,
  subject: Subject,
  from: number,
  to: number,
  ends?: number[],
): boolean {
  const last = row.length - 1;
  let start = row[0].atStart(subject, from, to);
  if (start < 0 || last === 0) return start === to;
  const end = row[last].atEnd(subject, start, to);
  if (end < 0) return false;
  for (let i = 1; i < last; i++) {
    start = row[i].leftmost(subject, start, end);
    if (start < 0) return false;
    ends?.push(start);
  }
  return true;
}
