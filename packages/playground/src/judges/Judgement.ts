import type { Explanation } from "@x/expression";
import type { State } from "../state/State.js";

/** The result for one candidate. */
export interface Verdict {
  candidate: string;
  matches: boolean;
  /** The text under each wildcard. */
  captures?: string[] | undefined;
  /** Why the candidate could not be judged. Then it has no tree. */
  fault?: string | undefined;
}

/** What a rule makes of the candidates. */
export interface Judgement {
  verdicts: Verdict[];
  /** What stands above them. */
  headline?: string;
  explain(candidate: string): Explanation;
  /** A program that judges `candidate` in the same way. */
  code(candidate: string): string;
}

/** Throws if the rule or an option is bad. */
export type Judge = (state: State, candidates: string[]) => Judgement;
