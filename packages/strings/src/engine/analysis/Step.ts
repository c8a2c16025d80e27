import type { CharSet } from "../pattern/CharSet.js";

/** Zero or more characters, within one segment. */
export const STAR = "star";
/** The end of a segment. Every segment has one, the last too, so that no position is special. */
export const DELIMITER = "delimiter";
/** Zero or more whole segments. */
export const SEGMENTS = "segments";
/** What follows the last step of a pattern. */
export const END = "end";

/** A step that takes one character: a literal code point, or a member of a set. */
export type CharStep = number | CharSet;

/** The smallest part of a pattern, as the analysis reads it. */
export type Step = CharStep | typeof STAR | typeof DELIMITER | typeof SEGMENTS | typeof END;

/** One alternative of a pattern, step by step. */
export type Steps = readonly Step[];

/** The smallest part of a candidate: a code point, or the end of a segment. */
export type Letter = number | typeof DELIMITER;

/** Whether `step` takes exactly one character. */
export function isCharStep(step: Step): step is CharStep {
  return typeof step !== "string";
}

/** Whether `step` may take nothing. */
export function isGap(step: Step): boolean {
  return step === STAR || step === SEGMENTS;
}
