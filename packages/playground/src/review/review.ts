import {
  type ChangeRow,
  changesOf,
  type DeadLine,
  deadLinesOf,
  findTooHard,
  type RuleFile,
  readRuleFile,
  type SettingNames,
  type Warning,
} from "@x/cli/internal";
import { importLine, lastArgument, literal } from "../code.js";
import { type Fault, faultOf } from "../Fault.js";
import type { State } from "../state/State.js";
import { syntaxFor } from "../syntaxFor.js";

/** The two lists. */
export type Side = "before" | "after";

/** What a change of rules does. */
export interface Review {
  changes: ChangeRow[];
  dead: Record<Side, DeadLine[]>;
  warnings: Record<Side, Warning[]>;
  code: string;
}

const SIDES = ["before", "after"] as const;
const LABELS: SettingNames = {
  ordered: "“Last match wins”",
  escape: "“Escape”",
  delimiter: "a delimiter",
  dialect: "the dialect",
};

/** Compares the two lists of `state`, and finds their dead lines. It reads them as `xmatch` reads rule files. */
export function review(state: State): Review | Fault {
  let files: RuleFile[];
  try {
    const syntax = syntaxFor(state);
    files = SIDES.map((side) => readRuleFile(state[side], syntax, LABELS));
  } catch (error) {
    return faultOf(error, state, "before");
  }
  const invalid = files.findIndex((file) => file.errors.length);
  if (invalid >= 0) return firstFaultIn(files[invalid], SIDES[invalid], state);

  const [before, after] = files;
  try {
    const dead = { before: deadLinesOf(before), after: deadLinesOf(after) };
    const changes = changesOf(before, after);
    const options = lastArgument(after.syntax);
    const code = `${importLine("diffRules, lintRules", after.syntax)}

const before = ${literal(before.list)};
const after = ${literal(after.list)};
const changes = diffRules(before, after${options});
const dead = lintRules(after${options});
console.log({ changes: changes.length, dead: dead.length }); // ${literal({ changes: changes.length, dead: dead.after.length })}`;
    return { changes, dead, warnings: { before: before.warnings, after: after.warnings }, code };
  } catch (error) {
    const hard = findTooHard(error, files);
    if (!hard) return { message: (error as Error).message, fields: [] };
    const side = SIDES[hard.file];
    return { message: `${placeOf(side, hard.line)}: This rule is too hard to review here`, fields: [side] };
  }
}

function firstFaultIn(
  { errors: [{ error, place }], lines, list, rules }: RuleFile,
  side: Side,
  state: State,
): Fault {
  if (!place) return { message: `${placeOf(side)}: ${error.message}`, fields: [side] };
  const fault = faultOf(error, state, side);
  if (fault.fix && fault.place) {
    // The fix corrects one rule, and the field holds the whole list.
    const [index] = [...rules].find(([, { line }]) => line === place.line) as [number, unknown];
    const fixed = list[index].slice(0, -fault.place.source.length) + fault.fix.text;
    fault.fix.edit = { [side]: lines.map((text, i) => (i + 1 === place.line ? fixed : text)).join("\n") };
  }
  return { ...fault, message: `${placeOf(side, place.line)}: ${fault.message}` };
}

/** How the page names a list, or one of its lines. */
export function placeOf(side: Side, line?: number): string {
  return `${side === "before" ? "Before" : "After"}${line ? `, line ${line}` : ""}`;
}
