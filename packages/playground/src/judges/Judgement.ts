import type { Explanation } from "@x/expression";
import type { RangeComparison } from "@x/version";
import type { Fault } from "../Fault.js";
import type { Tip } from "../Offer.js";
import type { State } from "../state/State.js";

/** The result for one candidate. */
export interface Verdict {
  candidate: string;
  matches: boolean;
  /** The text under each wildcard. */
  captures?: string[] | undefined;
  /** Why the candidate could not be judged. It then has no tree. */
  fault?: string | undefined;
  /** Something else to know about it. */
  note?: string | undefined;
}

/** The results of a rule for all candidates. */
export interface Judgement {
  verdicts: Verdict[];
  /** The text above them. */
  headline?: string | undefined;
  explain(candidate: string): Explanation;
  /** A program that prints the same results. */
  code: string;
  tip?: Tip | undefined;
  /** How the rule relates to a second range. */
  comparison?: RangeComparison | undefined;
  /** What is wrong with a field that the results do not depend on. */
  fault?: Fault | undefined;
}

/** Throws if the rule or an option is invalid. */
export type Judge = (state: State, candidates: string[]) => Judgement;
