import type { RuleLine } from "../shared/RuleFile.js";
import { shown } from "./print.js";

/** A rule as a column of output: its line number and its text, or `-` for none. */
export function ruleText(rule: RuleLine | undefined): string {
  return rule ? `${rule.line}:${shown(rule.pattern)}` : "-";
}

/** A rule in JSON output. */
export function ruleRecord(rule: RuleLine | undefined): { pattern: string; line: number } | null {
  return rule ? { pattern: rule.pattern, line: rule.line } : null;
}
