import type { Finding } from "@x/strings";
import { lint } from "@x/strings/internal";
import type { RuleFile, RuleLine } from "./RuleFile.js";
import type { Syntax } from "./Syntax.js";

/** A line that does nothing. */
export interface DeadLine {
  readonly kind: Finding["kind"] | "unused";
  readonly rule: RuleLine;
  /** The line that takes its place, if there is one. */
  readonly by?: RuleLine | undefined;
  /** For an invalid line, what is wrong with it. */
  readonly reason?: string | undefined;
  /** One sentence that follows the rule's text. It says why the line does nothing, and how to fix that. */
  readonly explanation: string;
}

/** Lints a file. Throws a `TooHardError` as `lintRules` does. */
export function deadLinesOf({ syntax, list, rules }: RuleFile, maxSteps?: number): DeadLine[] {
  const { findings, evidence } = lint(list, { ...syntax.listOptions, maxSteps }, syntax.lists);
  return findings.map((finding) => {
    const rule = rules.get(finding.index) as RuleLine;
    const [by, prerequisite] = [finding.by, evidence.get(finding.index)?.prerequisite].map((index) =>
      rules.get(index ?? -1),
    );
    const { kind, reason } = finding;
    return { kind, rule, by, reason, explanation: explain(finding, rule, by, prerequisite, syntax) };
  });
}

function cite({ pattern, line }: RuleLine): string {
  return `${pattern} on line ${line}`;
}

function explain(
  { kind, reason }: Finding,
  rule: RuleLine,
  by: RuleLine | undefined,
  prerequisite: RuleLine | undefined,
  syntax: Syntax,
): string {
  if (kind === "invalid") return `is invalid: ${reason}`;
  if (kind === "idle") return "is idle: no rule lets in a name that it excludes; delete it";
  if (kind === "redundant") {
    const cause = by ? `${cite(by)} gives the same result` : "the result is the same without it";
    return prerequisite
      ? `is redundant once ${cite(prerequisite)} is deleted: then ${cause}; delete both`
      : `is redundant: ${cause}; delete it`;
  }
  if (!by) return `is ${kind}: it matches no valid name; delete it`;
  const start = `is ${kind} by ${cite(by)}`;
  if (kind === "blocked")
    return `${start}, because git does not look inside an ignored folder; ${unblocking(rule, by, syntax)}`;
  if (kind === "excluded") return `${start}; delete it, or narrow that line`;
  if (kind === "shadowed" || by.result === rule.result) return `${start}; delete it`;
  return `${start}; move it below that line, or delete it`;
}

/** How to make a blocked `!` line work. A replacement for the blocking line is offered as complete only if it is. */
function unblocking(rule: RuleLine, by: RuleLine, { library, listOptions }: Syntax): string {
  const move = by.line > rule.line ? ", and move this line below it" : "";
  const folder = by.pattern.replace(/\/$/, "");
  if (folder.endsWith("*")) return `add a ! line for each folder above it${move}`;
  const contents = `${folder}/*`;
  const offer = [contents, `**/${contents}`].find(
    (line) => !library.lintRules([line, rule.pattern], listOptions).length,
  );
  if (offer) return `write ${offer} on that line${move}`;
  return `write ${contents} on that line, add a ! line for each folder in between${move}`;
}
