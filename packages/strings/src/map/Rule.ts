import type { Predicate } from "../pattern/Language.js";
import type { Node } from "./Node.js";

/** A pattern in an index, with a value. */
export interface Rule<Value> {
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
  /** The rules of one path make a chain, which starts at their node. */
  previous: Node<Rule<Value>> | Rule<Value>;
  next: Rule<Value> | undefined;
  /** Only a node has one. */
  parent?: undefined;
}
