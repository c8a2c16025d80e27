import type { FileList, RuleLine } from "../rules/RuleFile.js";
import { listOf } from "../words.js";
import type { Cure } from "./checkedDeletion.js";
import type { DeadLine } from "./deadLinesOf.js";
import type { Edit } from "./Edit.js";
import type { Finding } from "./Finding.js";
import { cite } from "./messageOf.js";

/** The words for a dead line. The advice says what the edits do, and then any choice that changes results on purpose. */
export function describeDeadLine(
  dead: DeadLine,
  { edits, whyNoEdits }: Cure,
  file: FileList,
): Pick<Finding, "cause" | "reason" | "advice"> {
  const cure =
    edits && (dead.kind === "blocked" ? describeUnblocking(edits, dead.rule) : describeDeletion(edits));
  const choices = [cure, choiceFor(dead, file)].filter(Boolean).join(", or ");
  return { ...causeOf(dead), advice: [choices, whyNoEdits].filter(Boolean).join("; ") || undefined };
}

function causeOf({ kind, by, reason, proof, prerequisite }: DeadLine): Pick<Finding, "cause" | "reason"> {
  if (kind === "invalid") return { cause: "is invalid", reason };
  if (kind === "idle") return { cause: "is idle", reason: "no rule lets in a name that it excludes" };
  const isAlone = !proof || proof.isByAlone();
  if (kind === "redundant") {
    const why = by && isAlone ? `${cite(by)} gives the same result` : "the result is the same without it";
    return prerequisite
      ? { cause: `is redundant once ${cite(prerequisite)} is deleted`, reason: `then ${why}` }
      : { cause: "is redundant", reason: why };
  }
  if (!by) return { cause: `is ${kind}`, reason: "it matches no valid name" };
  return {
    cause: `is ${kind} by ${isAlone ? cite(by) : `other lines, such as ${cite(by)}`}`,
    reason: kind === "blocked" ? "git does not look inside an ignored folder" : undefined,
  };
}

function describeDeletion(edits: readonly Edit[]): string {
  return edits.length === 1 ? "delete it" : `delete lines ${listOf(edits.map(({ line }) => String(line)))}`;
}

function describeUnblocking(edits: readonly Edit[], rule: RuleLine): string {
  const { line, lines } = edits[edits.length - 1];
  if (line === rule.line) return `add the lines ${listOf(lines.slice(0, -1))} above it`;
  if (edits.length === 1) return `write ${lines[0]} on line ${line}`;
  return lines.length === 2
    ? `write ${lines[0]} on line ${line}, and move this line below it`
    : `below line ${line}, add the lines ${listOf(lines.slice(1, -1))}, and move this line below them`;
}

function choiceFor({ kind, rule, by, proof }: DeadLine, { syntax }: FileList): string | undefined {
  if (!by || by.result === rule.result) return undefined;
  if (kind === "excluded") return `if its names should pass, narrow line ${by.line}`;
  if (kind !== "overridden" || by.line < rule.line) return undefined;

  const merger = syntax.format?.mergerOf?.(rule.pattern, by.pattern);
  if (merger) return `${merger} on line ${by.line}`;
  // Where folders pass their result on, the other line may win through one, wherever it stands.
  const moved = syntax.language.format?.inherits
    ? syntax.library.compileDecision([by.pattern, rule.pattern], syntax.listOptions)(proof?.shortest)
    : undefined;
  return moved?.index === 0 ? undefined : `if it should apply, move it below line ${by.line}`;
}
