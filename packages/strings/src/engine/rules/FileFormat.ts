import type { Language } from "../pattern/Language.js";
import type { Rule } from "./Rule.js";

/** A line that the format's own tool never matches. */
export interface InvalidLine {
  readonly source: string;
  readonly reason: string;
}

/** A line that holds a rule. */
export type ValidLine = Omit<Rule, "index" | "priority">;

/** How a file such as `.gitignore` is read as an ordered list. */
export interface FileFormat {
  /** Returns `undefined` for a blank line or a comment. */
  readLine(line: string): ValidLine | InvalidLine | undefined;
  /** Whether the rule that lets a folder pass also decides everything inside it, as in git. */
  readonly inherits?: boolean;
}

/** A language in which lists are written. */
export interface ListLanguage extends Language {
  /** Absent if each rule is simply a pattern, with a `!` before an exclusion. */
  readonly format?: FileFormat | undefined;
}
