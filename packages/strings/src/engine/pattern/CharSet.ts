/** One more than the highest code point. */
export const CODE_POINTS = 0x110000;

/** A set of code points: what `?`, a digit wildcard or a class such as `[a-z]` matches. */
export interface CharSet {
  /**
   * Ascending code points at which membership changes: `[48, 58]` is `0` to `9`. A set is always matched exactly, so
   * a parser that ignores case puts every case of a letter in it.
   */
  readonly bounds: readonly number[];
  /** A wildcard captures its character, and a class does not. */
  readonly isWildcard?: boolean;
}

/** The set that `?` stands for. */
export const ANY_CHARACTER: CharSet = { bounds: [0, 0x110000], isWildcard: true };

/** Whether `set` holds every character. A set may come from another copy of this package, so its identity says nothing. */
export function holdsAll({ bounds }: CharSet): boolean {
  return bounds[1] - bounds[0] === CODE_POINTS;
}

/** Whether `code` is in `set`, which it is if an odd number of bounds lie at or below it. */
export function contains({ bounds }: CharSet, code: number): boolean {
  let low = 0;
  for (let high = bounds.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (bounds[middle] <= code) low = middle + 1;
    else high = middle;
  }
  return low % 2 === 1;
}
