import type { Language, Matcher } from "../pattern/Language.js";
import type { ParsedPattern } from "../pattern/Pattern.js";
import type { Bookmark } from "./Bookmark.js";
import type { Entry } from "./Entry.js";

/** Stores values under patterns, and finds those whose pattern matches a text without trying each one. */
export interface PatternIndex<Value> {
  /** Stores `value` under one alternative. Pass the result to `delete` to undo that. */
  add(pattern: ParsedPattern, value: Value): Entry<Value>;
  delete(entry: Entry<Value>): void;
  /** The values of the patterns that match, in no particular order. A value repeats if several of its patterns match. */
  find(text: string, options?: FindOptions<Value>): Value[];
}

/** Ways to make a look-up shorter. */
export interface FindOptions<Value> {
  /** One value is enough. */
  readonly any?: boolean;
  /**
   * For paths: called with the values for each folder above the path that has any, from the top down. `depth` is
   * the number of the folder's segments. If this returns true, those values are the result.
   */
  readonly stopsAt?: ((values: Value[], depth: number) => boolean) | undefined;
  /** For paths: lets a look-up start where the last one was. It serves one `stopsAt`, and an index that no longer changes. */
  readonly bookmark?: Bookmark<Value>;
}

/** A kind of index. It does not keep the patterns, so it asks `matcherOf` if it must verify a value's match. */
export type IndexClass<Own extends Language = Language> = new <Value>(
  language: Own,
  matcherOf: (value: Value) => Matcher,
) => PatternIndex<Value>;
