import type { Predicate } from "../pattern/Language.js";
import type { Text } from "../pattern/Pattern.js";
import { LiteralRun } from "./LiteralRun.js";
import { literalTest } from "./literalTest.js";
import { placeRuns, type Row } from "./placeRuns.js";
import { WildcardRun } from "./WildcardRun.js";

/** The row for any pattern of characters that a parser makes, in which no gap needs more than one. */
export function textRow({ runs, gaps }: Text, ignoreCase?: boolean): Row<string> {
  return runs
    .flatMap((run, i): Text["runs"] => (gaps[i] ? [run, [{ one: "any" }]] : [run]))
    .map((run) =>
      typeof run === "string" ? new LiteralRun(run, ignoreCase) : new WildcardRun(run, ignoreCase),
    );
}

/** The literal texts of `pattern`, if every wildcard is taken for a gap. */
export function literalsOf({ runs }: Text): string[] {
  return runs.flat().flatMap((piece) => (typeof piece === "string" ? piece : ["", ""]));
}

/** The predicate for any pattern of characters. */
export function textTest(pattern: Text, ignoreCase?: boolean): Predicate {
  const row = textRow(pattern, ignoreCase);
  const fits = (text: string) => placeRuns(row, text, 0, text.length);
  return literalTest(
    literalsOf(pattern),
    ignoreCase,
    row.some((run) => run instanceof WildcardRun) ? fits : undefined,
  );
}
