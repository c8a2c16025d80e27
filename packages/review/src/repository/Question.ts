import type { Cited } from "../findings/Finding.js";

/** A rule with its file. */
export interface Place extends Cited {
  readonly file: string;
}

/** A path as a change has it. */
export interface ChangedFile {
  readonly path: string;
  readonly status: "added" | "modified" | "deleted";
  /** Whether it is deleted only because the file now has another name. */
  readonly isOldName?: boolean;
  readonly isSubmodule?: boolean;
}

/** What a tool decides. */
export interface Answer {
  /** Yes, no, or a list of names. It is `null` if it cannot be known. */
  readonly result: boolean | readonly string[] | null;
  /** The rule that decides. */
  readonly rule?: Place | undefined;
  /** Why the result cannot be known. */
  readonly reason?: string | undefined;
}

/** Something that a tool decides for any path, from its whole configuration. */
export interface Question {
  /** The file that it belongs to, unless it is one of the whole repository. */
  readonly file?: string | undefined;
  /** What tells it from the others of that file, such as an event or a label. */
  readonly name?: string | undefined;
  /** Where to look if no rule decides. */
  readonly place?: Omit<Place, "pattern"> | undefined;
  /** What to say then, if not that no line matches. */
  readonly withoutRule?: string;
  /** What else the tool goes by, as it is written. */
  readonly condition?: string | undefined;
  /** Whether the answer is yes for every path, because it has no rules. */
  readonly isUnconditional?: boolean;
  /** Equal for two questions that give the same results. Without one, it is not compared with the base. */
  readonly signature?: string | undefined;
  /** There is no answer for a path that the question is not about. */
  answer(file: ChangedFile): Answer | undefined;
  /** Set if the tool judges the files of a change together. */
  answerAll?(files: readonly ChangedFile[]): Answer;
  /** What else a person should know about paths for which the answer is yes. */
  noteOn?(paths: readonly string[]): string | undefined;
}

/** The answer that cannot be known. */
export function unknown(reason: string): Answer {
  return { result: null, reason };
}

/** The reason for an unknown answer that depends on a rule which could not be read. */
export function whyLineUnknown(file: string, line: number | undefined, fault: string): string {
  return `line ${line} of ${file} could not be read: ${fault}`;
}

/** The question that stands for all those of a file or a step that could not be read. */
export function unanswerable(file: string, reason: string, place = { file, line: 1 }): Question {
  return { file, place, signature: "unknown", answer: () => unknown(reason) };
}

/** Yes if any item gives yes, or else unknown if any is unknown. */
export function some<Item>(items: Iterable<Item>, judge: (item: Item) => Answer): Answer {
  return firstWith(true, items, judge);
}

/** No if any item gives no, or else unknown if any is unknown. */
export function every<Item>(items: Iterable<Item>, judge: (item: Item) => Answer): Answer {
  return firstWith(false, items, judge);
}

/** A result as text, which is equal for equal results, and empty for no. */
export function resultText({ result }: Answer): string {
  if (typeof result !== "object") return result ? "yes" : "";
  return [...new Set(result?.map((name) => name.toLowerCase()))].sort().join(" ");
}

function firstWith<Item>(settling: boolean, items: Iterable<Item>, judge: (item: Item) => Answer): Answer {
  let open: Answer | undefined;
  let rule: Place | undefined;
  for (const item of items) {
    const answer = judge(item);
    if (answer.result === settling) return answer;
    if (answer.result === null) open ??= answer;
    rule ??= answer.rule;
  }
  return open ?? { result: !settling, rule };
}
