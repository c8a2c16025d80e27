import type { Language } from "../pattern/Language.js";
import type { ParsedPattern } from "../pattern/Pattern.js";
import type { Entry } from "./Entry.js";

/** Stores values under patterns, and finds those whose pattern matches a text without trying each one. */
export interface PatternIndex<Value> {
  /** Stores `value` under one alternative. Pass the result to `delete` to undo that. */
  add(pattern: ParsedPattern, value: Value): Entry<Value>;
  delete(entry: Entry<Value>): void;
  /**
   * The values of the patterns that match, in no particular order. A value repeats if several of its patterns match.
   * With `isOneEnough`, the look-up may end at the first.
   */
  find(text: string, isOneEnough?: boolean): Value[];
}

/** A kind of index. It does not keep the patterns, so it asks `patternsOf` if it must verify a value's match. */
export type IndexClass<Own extends Language = Language> = new <Value>(
  language: Own,
  patternsOf: (value: Value) => ReturnType<Own["parse"]>,
) => PatternIndex<Value>;
