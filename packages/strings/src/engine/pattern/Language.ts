import type { ParsedPattern, SegmentPattern } from "./Pattern.js";
import type { Segmentation } from "./Segmentation.js";

/** Says whether a candidate matches. A value that is not a string never does. */
export type Matcher = (candidate: unknown) => boolean;

/**
 * One syntax with its options, which is what every function of the engine starts from. It holds only what `compile`
 * needs, because a bundler cannot drop an unused member.
 */
export interface Language<Parsed extends ParsedPattern = ParsedPattern> {
  /** The wildcards, the widest first, and the delimiter. */
  readonly symbols: readonly string[];
  readonly escape?: string | undefined;
  readonly ignoreCase?: boolean | undefined;
  /** Absent if candidates are plain text. */
  readonly segmentation?: Segmentation;
  /** Whether a text is a valid candidate, as `segmentation` defines it. If this is absent, every text is. */
  readonly isValid?: ((text: string) => boolean) | undefined;
  /** Returns one pattern for each alternative. Throws a `ParseError` if `source` is invalid. */
  parse(source: string): readonly Parsed[];
  /** Compiles what `parse` returned. */
  matcher(alternatives: readonly Parsed[]): Matcher;
  /** A copy of an expression, of the same length, in which operators are exactly the characters that act as such. */
  readonly markOperators?: ((expression: string, escapeChar: string | undefined) => string) | undefined;
}

/** A language whose candidates consist of segments. */
export interface SegmentLanguage extends Language<SegmentPattern> {
  readonly segmentation: Segmentation;
}

/** Parses and compiles one pattern. */
export function compileIn(language: Language, source: string): Matcher {
  return language.matcher(language.parse(source));
}

/** Whether `value` can satisfy anything in `language`, even a negation. */
export function isCandidate(value: unknown, { isValid }: Language): value is string {
  return typeof value === "string" && (!isValid || isValid(value));
}
