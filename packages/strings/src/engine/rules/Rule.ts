import type { ParsedPattern, SegmentPattern } from "../pattern/Pattern.js";

/** What a rule says about the candidates that it decides. */
export interface Verdict {
  /** Its position in the list, from 0. */
  readonly index: number;
  /** The rule as it is reported. */
  readonly source: string;
  /** What those candidates get. They pass unless this is empty. */
  readonly result: string;
  /** No two rules of a list have the same. */
  readonly priority: number;
  readonly owners?: readonly string[] | undefined;
}

/** One rule of a list. Every kind of list is read into these: of the rules that match, the highest priority decides. */
export interface Rule extends Verdict {
  /** The text of its pattern alone. Two rules with the same text match the same candidates. */
  readonly text: string;
  /** One for each alternative. */
  readonly patterns: readonly ParsedPattern[];
  /** In a format that inherits: the alternative that matches folders. Its last segment is empty. */
  readonly folderPattern?: SegmentPattern | undefined;
}

/** Gives the rule that decides a candidate, or `undefined` if none matches. */
export type Decider = (candidate: unknown) => Verdict | undefined;

/** The result of every passing rule, in a list that only lets candidates in or keeps them out. */
export const PASSES = "passes";

/** The result for a candidate that `rule` decides, or that no rule matches. */
export function resultOf(rule: Verdict | undefined): string {
  return rule?.result ?? "";
}
