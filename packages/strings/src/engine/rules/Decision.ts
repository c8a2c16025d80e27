import type { Verdict } from "./Rule.js";

/** The rule of a list that decides a candidate. */
export interface Decision {
  /** The rule's position in the list, from 0. For a file, `index + 1` is the line number. */
  index: number;
  /** The rule as it was given. For a file, the line without its comment and without ignored white space. */
  rule: string;
  /** Whether the candidate passes. */
  passes: boolean;
  /** Only with `codeowners`: the owners on that line, as written. */
  owners?: string[];
}

/** What users see of the rule that decides. */
export function decisionOf(rule: Verdict | undefined): Decision | undefined {
  if (!rule) return undefined;
  const decision: Decision = { index: rule.index, rule: rule.source, passes: rule.result !== "" };
  if (rule.owners) decision.owners = [...rule.owners];
  return decision;
}
