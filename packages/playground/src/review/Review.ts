import type { ChangeRow, Finding } from "@x/review";
import type { Fault } from "../Fault.js";
import type { State } from "../state/State.js";

/** The two lists. A file that is reviewed alone is the first. */
export type Side = "before" | "after";

/** Something to say about a line. */
export interface Remark {
  readonly side: Side;
  readonly line: number;
  readonly message: string;
}

/** What one file, or a change of it, does. */
export interface Review {
  /** What keeps the lists from being reviewed. */
  readonly fault?: Fault;
  /** The lines that cannot be read. */
  readonly errors: Remark[];
  readonly warnings: Remark[];
  /** `isRepeat` marks a finding of the old list that the new one has too. */
  readonly findings: (Finding & { side: Side; isRepeat: boolean })[];
  /** Absent for a file alone, and if the comparison is too hard. */
  readonly changes?: ChangeRow[] | undefined;
  /** The events of two workflows. Other lists have one, without a name. */
  readonly events?: (string | undefined)[] | undefined;
  /** Whether a rule was too hard, so that findings may be missing. */
  readonly isPartial?: boolean;
  readonly code?: string | undefined;
}

/** The review of lists that cannot be read. */
export function failedReview(fault: Fault, errors: Remark[] = []): Review {
  return { fault, errors, warnings: [], findings: [] };
}

/** How the page names a line. */
export function placeOf(side: Side, line: number, { compares }: State): string {
  return compares ? `${side === "before" ? "Before" : "After"}, line ${line}` : `Line ${line}`;
}
