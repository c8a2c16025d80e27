import type { ParsedPattern, SegmentPattern, TextPattern } from "./Pattern.js";
import type { Segmentation } from "./Segmentation.js";

/** Says whether a candidate matches. A value that is not a string never does. */
export type Matcher = (candidate: unknown) => boolean;

/**
 * One syntax with its options, which is what every function of the engine starts from. It holds little code, because a
 * bundler cannot drop an unused member.
 */
export interface Language<Alternatives extends readonly ParsedPattern[] = readonly ParsedPattern[]> {
  /** The wildcards, the widest first, and the delimiter. */
  readonly symbols: readonly string[];
  readonly escape?: string | undefined;
  readonly ignoreCase?: boolean | undefined;
  /** Absent if candidates are plain text. */
  readonly segmentation?: Segmentation;
  /** Whether a text is a valid candidate, as `segmentation` defines it. If this is absent, every text is. */
  readonly isValid?: ((text: string) => boolean) | undefined;
  /** Turns a caller's text into the candidate that it stands for, if any. It may throw. See `admitting`. */
  readonly admit?: ((text: string) => string | undefined) | undefined;
  /**
   * Returns one pattern for each alternative. Throws a `ParseError` if `source` is invalid. A caller that reads only
   * runs and gaps passes its name as `reader`, and a segment that needs a matcher of its own is then an error too.
   */
  parse(source: string, reader?: string): Alternatives;
  /** Returns a function that is told how many alternatives each pattern of a list adds, and throws past a limit. */
  readonly newCounter?: (() => (source: string, added: number) => void) | undefined;
  /** Where the alternatives of `source` begin, for an error about them. */
  readonly locateAlternatives?: ((source: string) => number) | undefined;
  /** Matches any of several patterns, which may come from several rules, faster than trying each. */
  anyMatcher?(patterns: Alternatives): Matcher;
  /** Sees each pattern of an expression with the text before it, and refuses one that cannot be meant there. */
  readonly checkTerm?: ((pattern: string, before: string) => void) | undefined;
  /** A copy of an expression, of the same length, in which operators are exactly the characters that act as such. */
  readonly markOperators?: ((expression: string, escapeChar: string | undefined) => string) | undefined;
}

/** A language with its matcher. A trie of segments needs none, so maps and lists do not bundle it. */
export interface MatchingLanguage<Alternatives extends readonly ParsedPattern[] = readonly ParsedPattern[]>
  extends Language<Alternatives> {
  /** Compiles what `parse` returned. */
  matcher(alternatives: Alternatives): Matcher;
}

/** A language whose candidates are plain text. It has no alternatives. */
export type TextLanguage<Parsed extends TextPattern = TextPattern> = MatchingLanguage<readonly [Parsed]>;

/** A language whose candidates consist of segments. */
export interface SegmentLanguage extends Language<readonly SegmentPattern[]> {
  readonly segmentation: Segmentation;
}

/** Parses and compiles one pattern. */
export function compileIn(language: MatchingLanguage, source: string): Matcher {
  return language.matcher(language.parse(source));
}

/** Whether `value` can satisfy anything in `language`, even a negation. */
export function isCandidate(value: unknown, { isValid }: Language): value is string {
  return typeof value === "string" && (!isValid || isValid(value));
}

/** The one way by which a caller's text enters a compiled function. Without `admit`, it adds nothing to a call. */
export function admitting<Result>(
  { admit }: Language,
  compiled: (candidate: unknown) => Result,
): (candidate: unknown) => Result {
  return admit ? (text) => compiled(typeof text === "string" ? admit(text) : text) : compiled;
}
