import type { RuleLine } from "@x/review";
import type { Batch } from "../input/splitLines.js";
import type { Shell } from "../Shell.js";
import { jsonInPieces, visibleInPieces } from "./inPieces.js";
import { ruleRecord, ruleText } from "./ruleText.js";

/** How `filter` prints the lines of one file. */
export interface LineFormat {
  label: string;
  /** What each line starts with. */
  prefix: string;
  /** With a rule file: the line that decides a name. */
  ruleFor: ((name: string) => RuleLine | undefined) | undefined;
  json: boolean | undefined;
  numbers: boolean | undefined;
  why: boolean | undefined;
}

/** The output for the lines of `batch` at the indices `selected`. */
export function* formatLines(
  batch: Batch,
  selected: number[],
  format: LineFormat,
  shell: Shell,
): Iterable<string | Buffer> {
  const { first, lines, damaged } = batch;
  const { label, prefix, ruleFor, json, numbers, why } = format;
  const isBare = !(json || prefix || numbers || why || damaged || shell.io.stdout.isTTY);
  if (isBare && selected.length) return yield `${selected.map((i) => lines[i]).join("\n")}\n`;

  for (const i of selected) {
    const rule = json || why ? ruleFor?.(lines[i]) : undefined;
    if (json) {
      yield* jsonInPieces({
        file: label,
        line: first + i,
        text: lines[i],
        ...(ruleFor && { rule: ruleRecord(rule) }),
      });
      continue;
    }
    yield numbers ? `${prefix}${first + i}:` : prefix;
    yield* lineAt(batch, i, shell);
    yield why ? `\t${ruleText(rule, shell)}\n` : "\n";
  }
}

/** A line as it came, or on a terminal with its control characters escaped. */
export function lineAt(
  { lines, damaged }: Pick<Batch, "lines" | "damaged">,
  index: number,
  shell: Shell,
): Iterable<string | Buffer> {
  return shell.io.stdout.isTTY ? visibleInPieces(lines[index]) : [damaged?.get(index) ?? lines[index]];
}
