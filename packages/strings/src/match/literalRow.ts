import type { Pattern } from "../pattern/Pattern.js";
import { LiteralRun } from "./LiteralRun.js";
import type { Row } from "./placeRuns.js";

/** The row for a pattern whose only wildcard is a `*` that may be empty. It spares a bundle `textRow`. */
export function literalRow(pattern: Pattern<string>, ignoreCase?: boolean): Row<string> {
  return pattern.runs.map((run) => new LiteralRun(run, ignoreCase));
}
