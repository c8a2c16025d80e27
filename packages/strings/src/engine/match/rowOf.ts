import type { Pattern } from "../pattern/Pattern.js";
import type { Row, Run } from "./placeRuns.js";

/** Compiles the runs of `pattern`. A gap's minimum becomes a run of its own, which repeats the run `anyItem`. */
export function rowOf<Parsed, Subject>(
  { runs, gaps }: Pattern<Parsed>,
  runOf: (run: Parsed) => Run<Subject>,
  anyItem: () => Run<Subject>,
): Row<Subject> {
  const row: Run<Subject>[] = [];
  runs.forEach((run, i) => {
    row.push(runOf(run));
    if (gaps?.[i]) row.push(repeat(anyItem(), gaps[i]));
  });
  return row;
}

/** This run lies between two gaps, so only its leftmost fit is asked for. That is the first position or none. */
function repeat<Subject>(item: Run<Subject>, count: number): Run<Subject> {
  const leftmost: Run<Subject>["leftmost"] = (subject, from, to) => {
    let at = from;
    for (let i = 0; i < count && at >= 0; i++) at = item.atStart(subject, at, to);
    return at;
  };
  return { leftmost } as Run<Subject>;
}
