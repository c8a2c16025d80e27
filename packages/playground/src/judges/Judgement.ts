import type { Explanation } from "@x/expression";
import type { State } from "../State.js";

/** The result for one candidate. */
export interface Verdict {
  candidate: string;
  matches: boolean;
  /** The text under each wildcard. */
  captures?: string[] | undefined;
  /** Why the candidate could not be read. */
  fault?: string;
}

/** What a rule makes of the candidates. */
export interface Judgement {
  /** The lists that are shown side by side. The first is the one that is counted. */
  columns: { title: string; verdicts: Verdict[] }[];
  explain(candidate: string): Explanation;
  /** A program that judges `candidate` in the same way. */
  code(candidate: string): string;
}

/** Throws if the rule or an option is bad. */
export type Judge = (state: State, candidates: string[]) => Judgement;
