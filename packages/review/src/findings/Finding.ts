import type { Finding as LibraryFinding } from "@x/strings";
import type { RuleLine } from "../rules/RuleFile.js";
import type { Edit } from "./Edit.js";

/** A rule as findings and answers refer to it. */
export type Cited = Pick<RuleLine, "line" | "pattern">;

/** What `lint`, `check` and the playground report. Only `messageOf` and `explanationOf` turn it into a sentence. */
export interface Finding extends Cited {
  readonly kind:
    | LibraryFinding["kind"]
    | "suspect"
    | "unused"
    | "unread"
    | "unmatched"
    | "root-only"
    | "skipped"
    | "changed";
  readonly file: string;
  /** What the sentence starts with, if that is not the pattern. */
  readonly subject?: string | undefined;
  /** What is wrong, as it follows the subject: "matches no file". */
  readonly cause: string;
  /** What follows from that: "it never starts the workflow". */
  readonly consequence?: string | undefined;
  /** Why it is so. */
  readonly reason?: string | undefined;
  /** What to do. Where there are edits, it is made from them. */
  readonly advice?: string | undefined;
  /** A guess at the pattern that was meant. It takes the place of the advice. */
  readonly suggestion?: string | undefined;
  /** The line that takes this one's place. */
  readonly by?: Cited | undefined;
  /** A cure that was checked against the whole file. Except for a blocked line, it only deletes, and changes no result. */
  readonly edits?: readonly Edit[] | undefined;
  /** Only for `changed`. There is no count if no file of the repository is affected. */
  readonly change?: {
    readonly tool: string;
    readonly name: string | undefined;
    readonly example: string;
    readonly count: number | undefined;
    readonly before: Cited | undefined;
    readonly after: Cited | undefined;
  };
}

/** The place of a finding. Without a rule, it is about the whole file. */
export function placeOf(file: string, rule?: Partial<Cited>): Pick<Finding, "file" | "line" | "pattern"> {
  return { file, line: rule?.line ?? 1, pattern: rule?.pattern ?? "" };
}

/** The notice that a rule, or else the whole file, was not checked. */
export function skipped(file: string, reason: string, rule?: Partial<Cited>): Finding {
  const subject = rule?.pattern ? undefined : "this file";
  return { ...placeOf(file, rule), kind: "skipped", subject, cause: "was not checked", reason };
}

/** Whether a finding only informs, and so leaves the exit code as it is. */
export function isNotice({ kind }: Finding): boolean {
  return kind === "skipped" || kind === "changed";
}
