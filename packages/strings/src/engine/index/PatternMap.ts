/** A rule that a candidate matched. */
export interface PatternHit<Value> {
  /** The key, as it was given. */
  pattern: string;
  /** The value that is stored under it. */
  value: Value;
}

/**
 * A map whose keys are patterns, kept in insertion order. It has no `has` or `get`, which could be
 * mistaken for matching: `test`, `first`, `all` and `best` take a candidate, and all else takes a pattern.
 */
export interface PatternMap<Value> extends Iterable<[string, Value]> {
  /** The number of patterns. */
  readonly size: number;
  /** Whether any pattern matches `candidate`. */
  test(candidate: unknown): boolean;
  /** The earliest rule that matches `candidate`, or `undefined`. */
  first(candidate: unknown): PatternHit<Value> | undefined;
  /** Every rule that matches `candidate`, in insertion order. */
  all(candidate: unknown): PatternHit<Value>[];
  /**
   * The most specific rule that matches `candidate`, or `undefined`: the one with the most literal characters,
   * then with the narrowest wildcards, then the earliest.
   */
  best(candidate: unknown): PatternHit<Value> | undefined;
  /** Adds a rule, or replaces its value and keeps its place. A bad pattern throws and changes nothing. */
  set(pattern: string, value: Value): this;
  /** Removes a rule, and says whether it was there. */
  delete(pattern: string): boolean;
  /** Removes every rule. */
  clear(): void;
  /** Whether exactly this text is a key. */
  hasPattern(pattern: string): boolean;
  /** The value under exactly this text, or `undefined`. */
  getByPattern(pattern: string): Value | undefined;
  /** The patterns. */
  keys(): IterableIterator<string>;
  /** The values. */
  values(): IterableIterator<Value>;
  /** The pairs of pattern and value. */
  entries(): IterableIterator<[string, Value]>;
  /** Calls `callback` for each rule, with the arguments that `Map` passes. */
  forEach(callback: (value: Value, pattern: string, map: this) => void, thisArg?: unknown): void;
}
