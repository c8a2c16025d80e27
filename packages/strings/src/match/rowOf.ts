import type { Pattern } from "../pattern/Pattern.js";
import type { Row, Run } from "./placeRuns.js";

/** The row for `pattern`. A gap's minimum becomes a run of its own, of that many times `one`, which takes any item. */
export function rowOf<Parsed, Subject>(
  { runs, gaps }: Pattern<Parsed>,
  runOf: (run: Parsed) => Run<Subject>,
  one: Run<Subject>,
): Row<Subject> {
  return runs.flatMap((run, i) => (gaps?.[i] ? [runOf(run), repeat(one, gaps[i])] : runOf(run)));
}

/** It stands between two gaps, so only its leftmost fit is asked for, which is the first place or none. */
function repeat<Subject>(one: Run<Subject>, count: number): Run<Subject> {
  const leftmost: Run<Subject>["leftmost"] = (subject, from, to) => {
    let at = from;
    for (let i = 0; i < count && at >= 0; i++) at = one.atStart(subject, at, to);
    return at;
  };
  return { leftmost } as Run<Subject>;
}
