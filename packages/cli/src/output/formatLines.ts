import type { Batch } from "../input/splitLines.js";
import type { RuleSet } from "../RuleSet.js";
import { jsonLine, shown } from "./print.js";

/** How `filter` prints the lines of one file. */
export interface LineFormat {
  label: string;
  /** What each line starts with. */
  prefix: string;
  rules: RuleSet | undefined;
  json: boolean | undefined;
  numbers: boolean | undefined;
  why: boolean | undefined;
}

/** The output for the lines of `batch` at the indices `selected`. */
export function formatLines(
  { first, lines, damaged }: Batch,
  selected: number[],
  format: LineFormat,
): string | Buffer {
  const { label, prefix, rules, numbers, why } = format;
  if (format.json) return selected.map((i) => jsonLine(recordOf(label, first + i, lines[i], rules))).join("");

  const isTerminal = process.stdout.isTTY;
  const isBare = !(prefix || numbers || why || damaged || isTerminal);
  if (isBare) return selected.length ? `${selected.map((i) => lines[i]).join("\n")}\n` : "";

  const pieces: Buffer[] = [];
  let text = "";
  for (const i of selected) {
    text += numbers ? `${prefix}${first + i}:` : prefix;
    const bytes = damaged?.get(i);
    if (isTerminal) text += shown(lines[i]);
    else if (bytes) {
      pieces.push(Buffer.from(text), bytes);
      text = "";
    } else text += lines[i];
    if (why) {
      const rule = rules?.decider(lines[i]);
      text += rule ? `\t${rule.line}:${shown(rule.pattern)}` : "\t-";
    }
    text += "\n";
  }
  return pieces.length ? Buffer.concat([...pieces, Buffer.from(text)]) : text;
}

function recordOf(file: string, line: number, text: string, rules: RuleSet | undefined): object {
  if (!rules) return { file, line, text };
  const rule = rules.decider(text);
  return { file, line, text, rule: rule ? { pattern: rule.pattern, line: rule.line } : null };
}
