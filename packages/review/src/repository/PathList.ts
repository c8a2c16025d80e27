import type { SegmentPattern } from "@x/strings/internal";
import type { Finding } from "../findings/Finding.js";
import type { FileList, RuleLine } from "../rules/RuleFile.js";
import type { Paths } from "./Paths.js";

/** How to check. */
export interface CheckSettings {
  readonly maxSteps?: number | undefined;
  /** Whether only what is new since a base will be reported. */
  readonly hasBase?: boolean | undefined;
}

/** The path rules of one question in one file. */
export interface PathList {
  readonly file: string;
  /** Where its patterns start. It ends in `/`, or is empty for the root. */
  readonly folder: string;
  /** The name of its question, if that has one. */
  readonly question?: string | undefined;
  readonly rules: readonly RuleLine[];
  /** Its own findings. Those for `expectation` are found for all lists together. */
  check(settings: CheckSettings): Finding[];
  /** Set if its rules are meant for files that are in the repository. */
  readonly expectation?: Expectation | undefined;
  /** Set if its rules are meant for files that are not. A change is then reviewed for every possible path. */
  readonly protection?: FileList | undefined;
  /** A rule's pattern, if the rule has more than that. */
  patternOf?(rule: string): string;
}

/** All that is needed to report a rule that matches no file, and to guess what was meant. */
export interface Expectation {
  /** The rules that should match a file. One without patterns is invalid, and only gets a guess. */
  readonly rules: readonly RuleLine[];
  readonly entersSubmodules: boolean;
  /** What follows from a rule that never applies. */
  consequenceOf(rule: RuleLine): string;
  /** Whether deleting a rule that matches nothing would change what the tool does. */
  isNeeded(rule: RuleLine): boolean;
  /** What a guess matches. It has no `!`. This may throw a `ParseError`. */
  parse(pattern: string): readonly SegmentPattern[];
  /** The pattern that matches only `path`. */
  escape(path: string): string;
  /** What may have been meant by a pattern without its `!`. */
  guessesFor(pattern: string, rule: RuleLine, paths: Paths): Guesses;
}

/** Patterns to try, the best first. */
export interface Guesses {
  readonly patterns: readonly string[];
  /** What to say, given those that match a file. By default, the first is the suggestion. */
  describe?(matching: string[]): Pick<Finding, "reason" | "advice" | "suggestion">;
}
