import type { RuleLine } from "@x/review";
import type { Check, CheckSettings, Verdict } from "./checks/Check.js";
import { deadLines } from "./checks/deadLines.js";
import { oddLines } from "./checks/oddLines.js";
import { onlyExclusions } from "./checks/onlyExclusions.js";
import { rootOnly } from "./checks/rootOnly.js";
import { unmatched } from "./checks/unmatched.js";
import type { FoundLists } from "./listsOf.js";
import { patternOf } from "./PathList.js";
import { type Report, withSuggestion } from "./Report.js";
import { suggestionsFor } from "./suggestionsFor.js";

/** In the order of their kinds, since a line gets only the first that applies. */
const CHECKS: Check[] = [oddLines, onlyExclusions, deadLines, unmatched, rootOnly];

/** The findings and notices for the rule files of one tree, without those that a comment silences. */
export function checkTree(found: FoundLists, settings: CheckSettings = {}): Report[] {
  const { lists, paths } = found;
  const judged = new Set<RuleLine>();
  const verdicts = CHECKS.flatMap((check) => check(lists, paths, settings)).filter(
    ({ kind, rule }) => kind === "skipped" || (!judged.has(rule) && judged.add(rule)),
  );

  settings.onStep?.("looking for what was meant");
  const faults = verdicts.filter((verdict) => verdict.wantsSuggestion);
  const suggestions = suggestionsFor(
    faults.map(({ rule, list }) => ({ pattern: patternOf(rule, list.kind), list })),
    paths,
  );
  const suggested = new Map(faults.map((verdict, i) => [verdict, suggestions[i]]));

  const reports = verdicts.map((verdict) => reportOf(verdict, verdict.suggestion ?? suggested.get(verdict)));
  return [...found.reports, ...reports].filter((report) => !isSilenced(report, found));
}

function reportOf(
  { kind, list, rule, explanation, by, edits }: Verdict,
  suggestion: string | undefined,
): Report {
  const { line, pattern } = rule;
  // CODEOWNERS files often line their owners up.
  const subject = list.kind === "codeowners" ? pattern.replace(/[ \t]+/g, " ") : pattern || "this entry";
  const advice =
    kind === "unmatched"
      ? "; correct the path, or add an xmatch-ignore comment if its files are to come"
      : "";
  const cause = `${subject} ${explanation}`;
  const message = withSuggestion(cause, suggestion, advice);
  return { file: list.file, line, kind, pattern, message, cause, suggestion, by, edits };
}

function isSilenced({ file, line, kind }: Report, { files }: FoundLists): boolean {
  const { kind: fileKind = "", lines = [] } = files.get(file) ?? {};
  // In an ignore file, a comment behind a rule would be part of it. A report on a whole file has no line above it.
  const takesEndComment = !fileKind.endsWith("ignore") || kind === "unread";
  const [above = "", own = ""] = [lines[line - 2], lines[line - 1]];
  return /^\s*#.*xmatch-ignore/.test(above) || (takesEndComment && /(^|\s)#.*xmatch-ignore/.test(own));
}
