import type { Edit, RuleLine } from "@x/review";

/** A line gets the first of these that applies. The last two are notices. */
export const KINDS = [
  "unread",
  "invalid",
  "suspect",
  "blocked",
  "overridden",
  "unmatched",
  "root-only",
  "skipped",
  "changed",
] as const;

/** A finding or a notice of `xmatch check`. */
export interface Report {
  readonly file: string;
  readonly line: number;
  readonly kind: (typeof KINDS)[number];
  /** The rule as it is written. It is empty if the report is about the whole file. */
  readonly pattern: string;
  readonly message: string;
  /** For a finding about a rule, its message without any advice or suggestion. */
  readonly cause?: string;
  /** A guess at the pattern that was meant. */
  readonly suggestion?: string | undefined;
  readonly by?: RuleLine | undefined;
  readonly edits?: readonly Edit[] | undefined;
  /** Only for `changed`. A `.gitignore` has no count. */
  readonly change?: {
    example: string;
    count?: number;
    before: RuleLine | undefined;
    after: RuleLine | undefined;
  };
}

/** Whether `report` only informs, and so leaves the exit code as it is. */
export function isNotice({ kind }: Report): boolean {
  return kind === "skipped" || kind === "changed";
}

/** `sentence`, ended by the suggestion as a question, or else by `advice`. */
export function withSuggestion(sentence: string, suggestion: string | undefined, advice = ""): string {
  return sentence + (suggestion ? `; did you mean ${suggestion}?` : advice);
}

/** The notice that something was not checked. Without a rule, that is the whole file. */
export function skipped(file: string, reason: string, rule?: Pick<RuleLine, "line" | "pattern">): Report {
  const { line = 1, pattern = "" } = rule ?? {};
  return {
    file,
    line,
    kind: "skipped",
    pattern,
    message: `${excerptOf(pattern) || "this file"} was not checked: ${reason}`,
  };
}

/** Findings by file and line, and then notices by file and the largest count. A list that is used twice is reported once. */
export function inOrder(reports: readonly Report[]): Report[] {
  const countOf = (report: Report) => report.change?.count ?? 0;
  const distinct = new Map(
    reports.map((report) => [JSON.stringify([report.file, report.line, report.message]), report]),
  );
  return [...distinct.values()].sort(
    (a, b) =>
      Number(isNotice(a)) - Number(isNotice(b)) ||
      Number(a.file > b.file) - Number(a.file < b.file) ||
      countOf(b) - countOf(a) ||
      a.line - b.line,
  );
}

function excerptOf(pattern: string): string {
  return pattern.length > 200 ? `${pattern.slice(0, 200)}…` : pattern;
}
