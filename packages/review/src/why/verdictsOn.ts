import { groupBy } from "../distinct.js";
import type { Answer, ChangedFile, Question } from "../repository/Question.js";
import type { Repository } from "../repository/Repository.js";
import type { Asking, Tool } from "../repository/Tool.js";

/** What a question answers for some paths, by one rule. */
export interface Verdict extends Answer {
  readonly question: Question;
  readonly paths: readonly string[];
}

/** What is asked about. */
export interface Subject {
  /** The files, with those of each folder in its place. */
  readonly files: readonly ChangedFile[];
  /** The paths as they were named, where a folder ends in `/`. */
  readonly named: readonly ChangedFile[];
  /** If the files are a change, what it started from. */
  readonly base?: Repository | undefined;
}

/** One verdict for each question of a tool, each result and each deciding rule. */
export function verdictsOn(
  subject: Subject,
  tool: Tool & { asking: Asking },
  repository: Repository,
): Verdict[] {
  const { takesFolders, ignoresOldNames, readsBase } = tool.asking;
  const files = (takesFolders ? subject.named : subject.files).filter(
    ({ isOldName }) => !(isOldName && ignoresOldNames),
  );
  if (!files.length) return [];
  const { questions = [] } = tool.read((readsBase && subject.base) || repository);

  return questions.flatMap((question): Verdict | Verdict[] => {
    if (question.answerAll)
      return { ...question.answerAll(files), question, paths: files.map(({ path }) => path) };
    const answers = files.flatMap((file) => {
      const answer = question.answer(file);
      return answer ? { answer, path: file.path } : [];
    });
    return groupBy(answers, ({ answer }) => answer).map((group) => ({
      ...group[0].answer,
      question,
      paths: group.map(({ path }) => path),
    }));
  });
}

/** The subject for paths from the root, each of which counts as modified. A folder ends in `/`, and the root is empty. */
export function subjectOf(named: readonly string[], { paths }: Repository): Subject {
  const filesIn = (path: string) => {
    if (path && !path.endsWith("/")) return [path];
    if (paths.submodules.has(path.slice(0, -1))) return [path.slice(0, -1)];
    const files = paths.files.filter((file) => file.startsWith(path));
    return files.length ? files : [`${path}x`];
  };
  const modified = (all: readonly string[]) =>
    Array.from(
      new Set(all),
      (path): ChangedFile => ({ path, status: "modified", isSubmodule: paths.submodules.has(path) }),
    );
  return {
    files: modified(named.flatMap(filesIn)),
    named: modified(named.flatMap((path) => path || filesIn(path))),
  };
}
