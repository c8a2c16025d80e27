import type { Cited } from "@x/review";
import type { Shell } from "../Shell.js";

/** A rule as a column of output: its line number and its text, or `-` for none. */
export function ruleText(rule: Cited | undefined, shell: Shell): string {
  return rule ? `${rule.line}:${shell.shown(rule.pattern)}` : "-";
}

/** A rule in JSON output. */
export function ruleRecord(rule: Cited | undefined): { pattern: string; line: number } | null {
  return rule ? { pattern: rule.pattern, line: rule.line } : null;
}
