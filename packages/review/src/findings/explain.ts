import type { Evidence } from "@x/strings/internal";
import type { RuleFile, RuleLine } from "../rules/RuleFile.js";
import { listOf } from "../words.js";
import type { Edit } from "./Edit.js";
import type { LineFinding } from "./LineFinding.js";

/** All that is known about a line that does nothing. */
interface Facts extends Omit<LineFinding, "explanation"> {
  readonly proof: Evidence | undefined;
  readonly prerequisite: RuleLine | undefined;
  readonly whyNoEdits?: string | undefined;
}

/** The cause, then what the edits do, and then any choice that changes results on purpose. */
export function explain(facts: Facts, file: RuleFile): string {
  const { kind, rule, edits, whyNoEdits } = facts;
  const cure = edits && (kind === "blocked" ? describeUnblocking(edits, rule) : describeDeletion(edits));
  const choice = choiceFor(facts, file);
  return [causeOf(facts), cure && choice ? `${cure}, or ${choice}` : (cure ?? choice), whyNoEdits]
    .filter(Boolean)
    .join("; ");
}

/** A line with its number. */
export function cite({ pattern, line }: RuleLine): string {
  return `${pattern} on line ${line}`;
}

/** A rule's pattern without the owners behind it. Only CODEOWNERS has those, and there a space must be escaped. */
export function withoutOwners({ pattern }: Pick<RuleLine, "pattern">): string {
  return /^(?:\\.|[^ \t])*/s.exec(pattern)?.[0] ?? pattern;
}

function causeOf({ kind, by, reason, proof, prerequisite }: Facts): string {
  if (kind === "invalid") return `is invalid: ${reason}`;
  if (kind === "idle") return "is idle: no rule lets in a name that it excludes";
  const isAlone = !proof || proof.isByAlone();
  if (kind === "redundant") {
    const cause = by && isAlone ? `${cite(by)} gives the same result` : "the result is the same without it";
    return prerequisite
      ? `is redundant once ${cite(prerequisite)} is deleted: then ${cause}`
      : `is redundant: ${cause}`;
  }
  if (!by) return `is ${kind}: it matches no valid name`;
  const cause = `is ${kind} by ${isAlone ? cite(by) : `other lines, such as ${cite(by)}`}`;
  return kind === "blocked" ? `${cause}, because git does not look inside an ignored folder` : cause;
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

function choiceFor({ kind, rule, by, proof }: Facts, { syntax }: RuleFile): string | undefined {
  if (!by || by.result === rule.result) return undefined;
  if (kind === "excluded") return `if its names should pass, narrow line ${by.line}`;
  if (kind !== "overridden" || by.line < rule.line) return undefined;

  const pattern = withoutOwners(rule);
  if (rule.result && by.result && pattern === withoutOwners(by)) {
    const owners = [rule, by].flatMap((each) => each.pattern.slice(pattern.length).trim().split(/\s+/));
    const merged = [pattern, ...new Map(owners.map((owner) => [owner.toLowerCase(), owner])).values()].join(
      " ",
    );
    return `if all these owners are meant, write ${merged} on line ${by.line}`;
  }
  // In a `.gitignore`, the other line may win through a folder, wherever it stands.
  const moved = syntax.language.format?.inherits
    ? syntax.library.compileDecision([by.pattern, rule.pattern], syntax.listOptions)(proof?.shortest)
    : undefined;
  return moved?.index === 0 ? undefined : `if it should apply, move it below line ${by.line}`;
}
