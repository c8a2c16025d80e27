/** Compares two versions: -1 if `a` is the lower, 1 if it is the higher, else 0. Throws `ParseError` on other text. */
export type Order = (a: string, b: string) => number;

/** The result of a comparison. */
export type Sign = -1 | 0 | 1;
