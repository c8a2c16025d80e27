import { type ChangeRow, changesOf, cite, counted, rowOf, unlessTooHard } from "@x/review";
import type { PathList } from "./PathList.js";
import { folderOf, type Paths } from "./Paths.js";
import { type Report, skipped } from "./Report.js";

/** One notice for each pair of deciding lines under which files get another result in `after` than in `before`. */
export function changedResults(
  before: PathList,
  after: PathList,
  paths: Paths,
  oldPaths: ReadonlyMap<string, string>,
  maxSteps: number | undefined,
): Report[] {
  const [old, current] = [before.ruleFile, after.ruleFile];
  if (!old || !current) return [];
  const isSame =
    old.list.length === current.list.length && old.list.every((line, i) => line === current.list[i]);

  // Ignored files are not in the repository, so these lists are compared for every possible path.
  if (after.kind === "gitignore") {
    const rows = isSame ? [] : unlessTooHard(() => changesOf(old, current, maxSteps));
    if (!rows)
      return [
        skipped(after.file, "comparing it with the base is too hard; raise the limit with --max-steps"),
      ];
    return rows
      .filter(({ sign }) => sign === "-")
      .map((row) => noticeOf({ ...row, name: folderOf(after.file) + row.name }, after));
  }

  const [decideOld, decide] = [old.decider(), current.decider()];
  const pairs = new Map<string, { row: ChangeRow; count: number }>();
  for (const file of paths.files) {
    if (isSame && !oldPaths.has(file)) continue;
    const path = after.kind !== "workflow" && paths.submodules.has(file) ? `${file}/x` : file;
    const decisions = [decideOld((oldPaths.get(file) ?? file) + path.slice(file.length)), decide(path)];
    const row = rowOf(file, [old, current], decisions);
    if (!row) continue;
    const key = decisions.map((decision) => decision?.index).join();
    const pair = pairs.get(key) ?? { row, count: 0 };
    pairs.set(key, pair);
    pair.count++;
  }
  return Array.from(pairs.values(), ({ row, count }) => noticeOf(row, after, count));
}

function noticeOf({ sign, name, before, after }: ChangeRow, list: PathList, count?: number): Report {
  const title = list.syntax.format?.titles[sign]?.toLowerCase().replace("the filter", list.key as string);
  const files = count === 1 ? name : `${count ? counted(count, "file") : "paths"} such as ${name}`;
  const now = after ? `now ${cite(after)} decides` : "now no line matches";
  const message = `${title}: ${files}; ${now}, where ${before ? before.pattern : "no line"} did before`;
  const { line, pattern } = after ?? { line: 1, pattern: before?.pattern ?? "" };
  return {
    file: list.file,
    line,
    kind: "changed",
    pattern,
    message,
    change: { example: name, count, before, after },
  };
}
