import { changedResults } from "./changedResults.js";
import type { CheckSettings } from "./checks/Check.js";
import { checkTree } from "./checkTree.js";
import { type FoundLists, listsOf } from "./listsOf.js";
import { type PathList, patternOf, queryOf } from "./PathList.js";
import { Paths } from "./Paths.js";
import { type Report, withSuggestion } from "./Report.js";
import type { Base } from "./trees/baseOf.js";

/** Those of `reports` that the base does not have, and notices of what the change does. */
export async function sinceBase(
  reports: readonly Report[],
  found: FoundLists,
  { tree, oldPaths }: Base,
  settings: CheckSettings,
): Promise<Report[]> {
  settings.onStep?.("reading the base");
  const before = await listsOf(tree);
  // The CODEOWNERS that GitHub reads is one list, wherever it lies.
  const oldFileOf = (file: string) =>
    (file === found.codeowners ? before.codeowners : undefined) ?? oldPaths.get(file) ?? file;
  const keyOf = (report: Pick<Report, "file" | "kind" | "pattern">, file: string, { files }: FoundLists) =>
    JSON.stringify([file, report.kind, patternOf(report, files.get(report.file)?.kind)]);

  const reported = new Set(reports.map(({ file }) => oldFileOf(file)));
  const old = checkTree(
    { ...before, lists: before.lists.filter(({ file }) => reported.has(file)) },
    settings,
  );
  const known = new Set(old.map((report) => keyOf(report, report.file, before)));
  const fresh = withNewPaths(
    reports.filter((report) => !known.has(keyOf(report, oldFileOf(report.file), found))),
    found,
    oldPaths,
  );

  const idOf = (file: string, { kind, event, key }: PathList) => JSON.stringify([file, kind, event, key]);
  const oldLists = new Map(before.lists.map((list) => [idOf(list.file, list), list]));
  const unmatched = new Set(fresh.map((report) => keyOf(report, report.file, found)));
  const notices = found.lists.flatMap((list) => {
    const oldList = oldLists.get(idOf(oldFileOf(list.file), list));
    settings.onStep?.(`comparing ${list.file}`);
    // The finding about a pattern that no longer matches already says what follows from it.
    return (oldList ? changedResults(oldList, list, found.paths, oldPaths, settings.maxSteps) : []).filter(
      ({ file, change }) =>
        !change?.before ||
        !unmatched.has(keyOf({ file, kind: "unmatched", pattern: change.before.pattern }, file, found)),
    );
  });
  return [...fresh, ...notices];
}

/** `reports`, where each pattern that matched a renamed file names one new path. */
function withNewPaths(reports: Report[], { lists }: FoundLists, oldPaths: Base["oldPaths"]): Report[] {
  const newPaths = new Map(Array.from(oldPaths, ([path, oldPath]) => [oldPath, path]));
  const listsByFile = new Map(lists.map((list) => [list.file, list]));
  const lost = reports.filter(({ kind }) => kind === "unmatched");
  const matches = new Paths([...newPaths.keys()]).firstMatches(
    lost.map(({ pattern, file }) => queryOf(pattern, listsByFile.get(file) as PathList)),
  );
  const renamed = new Map(lost.map((report, i) => [report, matches[i]]));

  return reports.map((report) => {
    const oldPath = renamed.get(report);
    if (oldPath === undefined) return report;
    const sentence = `${report.cause}; this change renames ${oldPath} to ${newPaths.get(oldPath)}`;
    return { ...report, message: withSuggestion(sentence, report.suggestion) };
  });
}
