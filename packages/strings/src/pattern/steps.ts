/*
 * A pattern spelt out step by step, as the index, the score and the analysis read it. A step is a code point,
 * or one of the wildcards below. Every token ends in a delimiter, the last one too, so no place is special.
 */

/** One character. */
export const ANY = -1;
/** One character that is there only as the minimum of a gap. */
export const SPARE = -2;
/** One of 0 to 9. */
export const DIGIT = -3;
/** Zero or more characters, within a token. */
export const STAR = -4;
/** The end of a token. */
export const DELIMITER = -5;
/** Zero or more whole tokens. */
export const TOKENS = -6;

/** A pattern, one code point or wildcard at a time. */
export type Steps = readonly number[];
