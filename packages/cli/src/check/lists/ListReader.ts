import type { Unreadable } from "@x/review";
import type { PathList } from "../PathList.js";
import type { Report } from "../Report.js";

/** A rule file that was read. */
interface Source extends Pick<PathList, "kind" | "file"> {
  readonly text: string;
  readonly lines: readonly string[];
}

/** Gives the lists in one kind of file, and reports what it cannot read. */
export type ListReader = (source: Source, report: (each: Report) => void) => PathList[];

/** The finding for YAML that does not parse. */
export function unreadYaml(file: string, { line, reason }: Unreadable, consequence: string): Report {
  return { file, line, kind: "unread", pattern: "", message: `${consequence}, because ${reason}` };
}
