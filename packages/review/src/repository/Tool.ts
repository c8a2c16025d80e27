import type { Finding } from "../findings/Finding.js";
import { messageOf } from "../findings/messageOf.js";
import type { Format, Sign } from "../rules/Format.js";
import type { PathList } from "./PathList.js";
import type { Paths } from "./Paths.js";
import { type Answer, type Question, unanswerable } from "./Question.js";
import type { Repository } from "./Repository.js";

/** What a tool makes of a repository. */
export interface Reading {
  readonly questions?: readonly Question[];
  readonly lists?: readonly PathList[];
  /** What is wrong with its files as a whole. */
  readonly findings?: readonly Finding[];
  /** If the tool reads one file, wherever that lies: its path. */
  readonly onlyFile?: string | undefined;
}

/** How a tool's questions are asked, and the words for their answers. */
export interface Asking {
  /** The heading of its answers. */
  readonly title: string;
  /** What happens if the answer is yes: "starts on push". */
  yes(name: string | undefined, answer: Answer): string;
  /** What a question without rules means: "starts for any path". */
  readonly always?: string;
  /** What a no means: "does not start". */
  readonly no: string;
  /** What a change of the answer means: "now starts the workflow on push". */
  changed(sign: Sign, name: string | undefined): string;
  /** Whether one path is enough for the thing to happen, so that a no for another path means nothing. */
  readonly needsOnePath?: boolean;
  /** Whether a folder is asked as it is, and not through its files. */
  readonly takesFolders?: boolean;
  /** Whether it sees only the new name of a renamed file. */
  readonly ignoresOldNames?: boolean;
  /** Whether it judges a change by the configuration of the base. */
  readonly readsBase?: boolean;
  /** Whether questions that change in the same way share one notice. */
  readonly sharesNotices?: boolean;
  /** Whether a question of `file` that a tree with these paths lacks means no there. If not, the two are not compared. */
  isNoWhereAbsent?(file: string, paths: Paths): boolean;
}

/** All that is known about one program that reads path rules. */
export interface Tool {
  readonly name: string;
  /** Set if `lint`, `diff`, `filter` and the playground can read its files on their own. */
  readonly format?: Format;
  /** Set if it has questions. */
  readonly asking?: Asking;
  read(repository: Repository): Reading;
}

/** The readings of several files or steps as one. */
export function joined(readings: readonly Reading[]): Reading {
  return {
    questions: readings.flatMap((reading) => reading.questions ?? []),
    lists: readings.flatMap((reading) => reading.lists ?? []),
    findings: readings.flatMap((reading) => reading.findings ?? []),
  };
}

/** The reading of a file that a tool cannot get through. The questions of `file` then have no answer. */
export function stoppedBy(fault: Finding, file: string = fault.file): Reading {
  return { findings: [fault], questions: [unanswerable(file, messageOf(fault), fault)] };
}

/** `Asking.changed` for a tool whose format has the words. */
export function changedIn({ titles }: Format): Asking["changed"] {
  return (sign, event) => `${titles[sign]?.toLowerCase()}${event ? ` on ${event}` : ""}`;
}
