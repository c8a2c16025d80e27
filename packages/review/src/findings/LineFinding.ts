import type { Finding } from "@x/strings";
import type { RuleLine } from "../rules/RuleFile.js";
import type { Edit } from "./Edit.js";

/** A line that does nothing, or not what it is meant to do. */
export interface LineFinding {
  readonly kind: Finding["kind"] | "suspect" | "unused";
  readonly rule: RuleLine;
  /** The line that takes its place, if there is one. */
  readonly by?: RuleLine | undefined;
  /** For an invalid or a suspect line, what is wrong with it. */
  readonly reason?: string | undefined;
  /** A cure that was checked against the whole file. Except for a blocked line, it only deletes, and changes no result. */
  readonly edits?: readonly Edit[] | undefined;
  /** One sentence that follows the rule's text. Its advice is made from the edits. */
  readonly explanation: string;
}
