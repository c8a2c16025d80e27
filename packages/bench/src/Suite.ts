/** The contender that the others are measured against. */
export const OURS = "@x";

/** One round of work. Its result is the answer, on which all contenders must agree. */
export type Work = () => unknown;

/** One job, and for each contender how it gets ready. */
export interface Case {
  name: string;
  /** How many operations one round holds. */
  operations: number;
  contenders: Record<string, () => Work>;
}

/** Cases whose ratios are averaged. */
export interface Suite {
  title: string;
  /** The geometric mean to reach, if there is one. */
  target?: number;
  cases: Case[];
}
