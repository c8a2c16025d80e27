import { checkBoolean, type OptionChecks } from "@x/expression/internal";
import type { FolderWalk } from "../index/FolderWalk.js";
import type { IndexClass } from "../index/PatternIndex.js";
import type { Language, MatchingLanguage } from "../pattern/Language.js";
import type { joinedSegments } from "../segments/joinedSegments.js";
import { checkOperators } from "./checkOperators.js";
import type { FileFormat } from "./FileFormat.js";
import type { Rule } from "./Rule.js";

/** The option that every function on lists adds to those of its package. */
export interface ListOptions {
  /** The last rule that matches decides. By default, an exclusion wins wherever it stands. */
  ordered?: boolean | undefined;
}

/** A language in which lists are written. */
export interface ListLanguage extends Language, Partial<Pick<MatchingLanguage, "matcher">> {
  /** Absent if each rule is simply a pattern, with a `!` before an exclusion. */
  readonly format?: FileFormat | undefined;
  /** The patterns that together match every candidate. By default, that is the widest wildcard. */
  readonly everything?: readonly string[] | undefined;
  /** Refuses an exclusion, given with its `!`, that could be misread. By default, that is one with operators. */
  readonly checkExclusion?: ((rule: string, language: Language) => void) | undefined;
  readonly newGuard?: (() => ListGuard) | undefined;
}

/** Sees the rules of one list, and then refuses the candidates that would pass it only because a rule cannot apply. */
export interface ListGuard {
  add(rule: Rule): void;
  wrap<Result>(
    compiled: (candidate: unknown) => Result,
    passes: (result: Result) => unknown,
  ): (candidate: unknown) => Result;
}

/** What a package supplies to the functions on lists. */
export interface ListSyntax<Own extends ListLanguage = ListLanguage> {
  /** Checks `options`, which may also hold those in `extra`. */
  languageOf(options: object | undefined, extra: OptionChecks): Own;
  readonly Index: IndexClass<never>;
  /** Looks up the paths of a file format in that index. Only a package with such formats supplies it. */
  readonly Walk?: typeof FolderWalk | undefined;
  /** Spells a candidate as a literal rule would. Only a package with segments supplies it. */
  readonly join?: typeof joinedSegments | undefined;
}

/** What a package supplies to the analysis, which also matches single patterns. */
export type AnalysisSyntax = ListSyntax<ListLanguage & MatchingLanguage>;

/** A syntax with its options applied. */
export interface ListSettings<Own extends ListLanguage = ListLanguage>
  extends Pick<ListSyntax, "Walk" | "join"> {
  readonly language: Own;
  readonly Index: IndexClass;
  readonly isOrdered: boolean;
}

/** Checks `options`, which may also hold those in `extra`, and applies them. */
export function readListSettings<Own extends ListLanguage>(
  options: ListOptions | undefined,
  { languageOf, Index, Walk, join }: ListSyntax<Own>,
  extra?: OptionChecks,
): ListSettings<Own> {
  const language = {
    checkExclusion: checkOperators,
    ...languageOf(options, { ordered: checkBoolean, ...extra }),
  };
  return {
    language,
    Index: Index as IndexClass,
    Walk,
    join,
    isOrdered: !!(language.format || options?.ordered),
  };
}
