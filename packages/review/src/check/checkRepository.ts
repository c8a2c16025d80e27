import { distinct } from "../distinct.js";
import { type Finding, isNotice } from "../findings/Finding.js";
import { messageOf } from "../findings/messageOf.js";
import type { Repository } from "../repository/Repository.js";
import type { History } from "../repository/Tree.js";
import { TOOLS } from "../tools/index.js";
import { type Change, oldFileOf, paired } from "./Change.js";
import { changedResults } from "./changedResults.js";
import { findingsInSurvey } from "./findingsInSurvey.js";
import { type Found, patternIn, surveyOf } from "./Survey.js";
import { withRemedies } from "./withRemedies.js";

/** What to check, and how. */
export interface CheckOptions {
  readonly history: History;
  /** What the change under review started from. */
  readonly base?: { readonly repository: Repository; readonly oldPaths: Change["oldPaths"] } | undefined;
  /** Without this, every kind is wanted. */
  readonly kinds?: readonly string[] | undefined;
  readonly isExcluded?: ((file: string) => boolean) | undefined;
  readonly maxSteps?: number | undefined;
  /** Is told what is being done. */
  readonly onStep?: ((step: string) => void) | undefined;
}

/** `xmatch check`: the findings by file and line, then the notices, and the number of rules that were read. */
export function checkRepository(
  repository: Repository,
  options: CheckOptions,
): { findings: Finding[]; rules: number } {
  const { history, base, kinds, isExcluded = () => false, maxSteps, onStep } = options;
  const settings = { maxSteps, onStep, hasBase: !!base };
  const isWanted = ({ kind, file }: Finding) => kinds?.includes(kind) !== false && !isExcluded(file);

  onStep?.("reading the rule files");
  const after = surveyOf(repository, TOOLS);
  let found = findingsInSurvey(after, (file) => !isExcluded(file), settings);
  let notices: Finding[] = [];
  if (base) {
    onStep?.("reading the base");
    const change = { before: surveyOf(base.repository, TOOLS), after, oldPaths: base.oldPaths };
    const files = new Set(found.map(({ tool, finding }) => oldFileOf(change, tool, finding.file)));
    found = newIn(
      change,
      findingsInSurvey(change.before, (file) => files.has(file), settings),
      found,
    );
    onStep?.("comparing with the base");
    notices = TOOLS.flatMap((tool) => changedResults(change, tool, maxSteps)).filter(isUnexplainedBy(found));
  }

  onStep?.("looking for causes");
  const findings = withRemedies(
    found.filter(({ finding }) => isWanted(finding)),
    history,
    repository.paths,
  );
  const lists = [...after.readings.values()].flatMap((reading) => reading.lists ?? []);
  return {
    findings: inOrder([...findings, ...notices.filter(isWanted)]),
    rules: lists.reduce((sum, { file, rules }) => sum + (isExcluded(file) ? 0 : rules.length), 0),
  };
}

/** The findings that are left once each of the base has cancelled one of its kind and pattern in its question. */
function newIn(change: Change, before: Found[], after: Found[]): Found[] {
  const keyOf = ({ finding: { file, kind, pattern }, tool, list }: Found, isAfter: boolean) => [
    tool.name,
    isAfter ? oldFileOf(change, tool, file) : file,
    list?.question,
    kind,
    patternIn(list, pattern),
  ];
  return paired(before, after, keyOf).flatMap(([old, current]) => (old || !current ? [] : current));
}

/** The finding about a pattern that no longer matches already says what follows from it. */
function isUnexplainedBy(found: readonly Found[]): (notice: Finding) => boolean {
  const unmatched = found.filter(({ finding }) => finding.kind === "unmatched");
  const lists = new Map(unmatched.map(({ finding, list }) => [finding.file, list]));
  const keyOf = (file: string, pattern: string) =>
    JSON.stringify([file, patternIn(lists.get(file), pattern)]);
  const keys = new Set(unmatched.map(({ finding }) => keyOf(finding.file, finding.pattern)));
  return ({ file, change }) => !change?.before || !keys.has(keyOf(file, change.before.pattern));
}

/** Findings by file and line, and then notices by file and the largest count. A list that is used twice is reported once. */
function inOrder(findings: readonly Finding[]): Finding[] {
  const countOf = ({ change }: Finding) => change?.count ?? 0;
  return distinct(findings, (finding) => [finding.file, finding.line, messageOf(finding)]).sort(
    (a, b) =>
      Number(isNotice(a)) - Number(isNotice(b)) ||
      Number(a.file > b.file) - Number(a.file < b.file) ||
      countOf(b) - countOf(a) ||
      a.line - b.line,
  );
}
