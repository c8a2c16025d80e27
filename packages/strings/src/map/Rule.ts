import type { Predicate } from "../pattern/Language.js";

/** A place in the chain of the rules that have one path. */
export interface Link<Value> {
  next: Rule<Value> | undefined;
}

/** A pattern in an index, with a value. */
export interface Rule<Value> extends Link<Value> {
  readonly pattern: string;
  value: Value;
  /** Rises with each rule that is added, from 1. */
  readonly rank: number;
  /** Whether it surely matches if the tree leads to it. */
  readonly isSure: boolean;
  /** Made when the rule is first verified. Most rules of a large map never are. */
  test: Predicate | undefined;
  /** Made when the rule is first ranked. */
  score?: number[];
  /** The rule before it in the chain, or else its node. */
  previous: Link<Value>;
}
