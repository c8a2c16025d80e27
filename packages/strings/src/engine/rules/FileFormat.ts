import type { Decider, Rule } from "./Rule.js";

/** A line that the format's own tool never matches. */
export interface InvalidLine {
  readonly source: string;
  readonly reason: string;
}

/** A line that holds a rule. */
export type ValidLine = Omit<Rule, "index" | "priority">;

/** Is told of each invalid line of a file. */
export type InvalidLineListener = (line: InvalidLine, index: number) => void;

/** How a file such as `.gitignore` is read as an ordered list. */
export interface FileFormat {
  /** Returns `undefined` for a blank line or a comment. */
  readLine(line: string): ValidLine | InvalidLine | undefined;
  /** The rules in all lines of a file. */
  readLines(lines: readonly string[], onInvalid?: InvalidLineListener): Rule[];
  /** Whether the rule that lets a folder pass also decides everything inside it, as in git. */
  readonly inherits?: boolean | undefined;
  /** Set if the format's tool departs from its documented rule. Matching follows the tool, and the analysis the rule. */
  readonly correct?: ((rules: readonly Rule[], documented: Decider) => Decider) | undefined;
}
