import { groupBy } from "../distinct.js";
import { type Cited, type Finding, skipped } from "../findings/Finding.js";
import { cite, shownPattern } from "../findings/messageOf.js";
import { unlessTooHard } from "../findings/unlessTooHard.js";
import type { PathList } from "../repository/PathList.js";
import { folderOf } from "../repository/Paths.js";
import { type Answer, type Question, resultText } from "../repository/Question.js";
import type { Asking, Tool } from "../repository/Tool.js";
import { changesOf, signOf } from "../rules/changesOf.js";
import type { Sign } from "../rules/Format.js";
import { listOfEntries } from "../rules/listOfEntries.js";
import { counted } from "../words.js";
import { type Change, oldFileOf, paired } from "./Change.js";

/** The paths that get another result under one pair of deciding lines. Without a count, none is in the repository. */
interface Difference {
  readonly file: string;
  readonly name: string | undefined;
  readonly sign: Sign;
  readonly example: string;
  count: number | undefined;
  readonly before: Cited | undefined;
  readonly after: Cited | undefined;
}

const NO: Answer = { result: false };

/** One notice for each question of a tool and each pair of deciding lines under which paths get another result. */
export function changedResults(change: Change, tool: Tool, maxSteps: number | undefined): Finding[] {
  const { asking } = tool;
  if (!asking) return [];
  const counts = questionPairs(change, tool, asking).flatMap(([before, after]) =>
    countedDifferences(before, after, change),
  );
  const linesOf = ({ file, before, after }: Difference) => JSON.stringify([file, before?.line, after?.line]);
  const known = new Set(counts.map(linesOf));

  const tooHard: Finding[] = [];
  const losses = listPairs(change, tool).flatMap(([before, after]) => {
    const found = lostProtection(before, after, maxSteps);
    if (!found)
      tooHard.push(
        skipped(
          (after ?? before).file,
          "comparing it with the base is too hard; raise the limit with --max-steps",
        ),
      );
    return found?.filter((loss) => !known.has(linesOf(loss))) ?? [];
  });

  const groups = groupBy([...counts, ...losses], (each) =>
    asking.sharesNotices ? { ...each, name: undefined } : each,
  );
  return [
    ...tooHard,
    ...groups.map((group) =>
      noticeOf(
        { ...group[0], name: group[0].name && group.map(({ name }) => name).join(", ") },
        tool.name,
        asking,
      ),
    ),
  ];
}

/** The file of the base to compare with. A file that rules its own folder continues another only if that folder is gone. */
function comparedFileOf(change: Change, tool: Tool, file: string): string {
  const old = oldFileOf(change, tool, file);
  const isLeftBehind =
    folderOf(old) !== folderOf(file) &&
    change.before.readings.get(tool)?.lists?.some((list) => list.file === old && list.protection) &&
    change.after.repository.paths.hasFolder(folderOf(old));
  return isLeftBehind ? file : old;
}

function questionPairs(
  change: Change,
  tool: Tool,
  { isNoWhereAbsent }: Asking,
): [Question | undefined, Question | undefined][] {
  const [before, after] = [change.before, change.after].map(
    ({ readings }) => readings.get(tool)?.questions?.filter(({ signature }) => signature !== undefined) ?? [],
  );
  const oldFile = ({ file = "" }: Question) => comparedFileOf(change, tool, file);
  const newFiles = new Map(Array.from(change.oldPaths, ([path, oldPath]) => [oldPath, path]));
  // A question without a name stands for all those of a file that could not be read.
  const [unreadBefore, unreadAfter] = [before, after].map(
    (questions) => new Set(questions.flatMap(({ file, name }) => (name === undefined ? [file] : []))),
  );

  return paired(before, after, (question, isAfter) => [
    isAfter ? oldFile(question) : question.file,
    question.name,
  ]).filter(([old, current]) => {
    if (old && current) return true;
    const [file, unread, { repository }] = current
      ? [oldFile(current), unreadBefore, change.before]
      : [
          old?.name === undefined ? old?.file : (newFiles.get(old.file ?? "") ?? old.file),
          unreadAfter,
          change.after,
        ];
    return !unread.has(file) && isNoWhereAbsent?.(file ?? "", repository.paths);
  });
}

function countedDifferences(
  before: Question | undefined,
  after: Question | undefined,
  { after: { repository }, oldPaths }: Change,
): Difference[] {
  const { paths } = repository;
  const { file: own = "", place, name } = (after ?? before) as Question;
  const found = new Map<string, Difference>();
  // Under the same rules, only a renamed file can get another result.
  for (const path of before?.signature === after?.signature ? oldPaths.keys() : paths.files) {
    const isSubmodule = paths.submodules.has(path);
    const old = before
      ? before.answer({ path: oldPaths.get(path) ?? path, status: "modified", isSubmodule })
      : NO;
    const current = after ? after.answer({ path, status: "modified", isSubmodule }) : NO;
    if (!old || !current || old.result === null || current.result === null) continue;
    const sign = signOf(resultText(old), resultText(current));
    if (!sign) continue;
    const key = `${sign} ${old.rule?.line} ${old.rule?.pattern} ${current.rule?.line} ${current.rule?.pattern}`;
    const difference = found.get(key) ?? {
      file: place?.file ?? own,
      name,
      sign,
      example: path,
      count: 0,
      before: old.rule,
      after: current.rule,
    };
    found.set(key, difference);
    difference.count = (difference.count ?? 0) + 1;
  }
  return [...found.values()];
}

/** The lists that kept files out, each with what is left of it. */
function listPairs(change: Change, tool: Tool): [PathList, PathList | undefined][] {
  const [before, after] = [change.before, change.after].map(
    ({ readings }) => readings.get(tool)?.lists ?? [],
  );
  const pairs = paired(before, after, ({ file }, isAfter) =>
    isAfter ? comparedFileOf(change, tool, file) : file,
  );
  return pairs.flatMap(([old, current]): [PathList, PathList | undefined][] => {
    const isComparable =
      old?.protection &&
      (current ? current.protection : change.after.repository.paths.hasFolder(folderOf(old.file)));
    return isComparable ? [[old, current]] : [];
  });
}

/** What a list no longer keeps out, for every possible path. There is no result if a rule is too hard. */
function lostProtection(
  before: PathList,
  after: PathList | undefined,
  maxSteps: number | undefined,
): Difference[] | undefined {
  if (!before.protection) return [];
  const lists = [
    before.protection,
    after?.protection ?? listOfEntries({ entries: [] }, [], before.protection.syntax),
  ] as const;
  if (lists[0].list.join("\n") === lists[1].list.join("\n")) return [];
  const { file, folder } = after ?? before;
  return unlessTooHard(() => changesOf({ event: undefined, lists }, maxSteps))
    ?.filter(({ sign }) => sign === "-")
    .map((row) => ({
      file,
      name: undefined,
      sign: row.sign,
      example: folder + row.name,
      count: undefined,
      before: row.before,
      after: row.after,
    }));
}

function noticeOf(
  { file, name, sign, example, count, before, after }: Difference,
  tool: string,
  asking: Asking,
): Finding {
  const files = count === 1 ? example : `${count ? counted(count, "file") : "paths"} such as ${example}`;
  const now = after ? `now ${cite(after)} decides` : "now no line matches";
  const lines = `; ${now}, where ${before ? shownPattern(before.pattern) : "no line"} did before`;
  return {
    kind: "changed",
    file,
    line: after?.line ?? 1,
    pattern: (after ?? before)?.pattern ?? "",
    subject: "",
    cause: asking.changed(sign, name),
    reason: before || after ? files + lines : files,
    change: { tool, name, example, count, before, after },
  };
}
