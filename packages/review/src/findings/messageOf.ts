import type { Cited, Finding } from "./Finding.js";

const MAX_PATTERN = 200;

/** The sentence for a finding: what is wrong, what follows, and what to try. */
export function messageOf(finding: Finding): string {
  return [finding.subject ?? shownPattern(finding.pattern), explanationOf(finding)].filter(Boolean).join(" ");
}

/** The same without its subject. */
export function explanationOf({ cause, consequence, reason, advice, suggestion }: Finding): string {
  const cure = suggestion === undefined ? advice : `did you mean ${suggestion}?`;
  return [cause, consequence && `, so ${consequence}`, reason && `: ${reason}`, cure && `; ${cure}`].join("");
}

/** A line with its number. */
export function cite({ pattern, line }: Cited): string {
  return `${shownPattern(pattern)} on line ${line}`;
}

/** A rule for a sentence: not too long, and without the spaces that line up a column of owners. */
export function shownPattern(pattern: string): string {
  const shown = pattern.replace(/(?<![ \t])[ \t]+(?=@)/g, " ");
  return shown.length > MAX_PATTERN ? `${shown.slice(0, MAX_PATTERN)}…` : shown;
}
