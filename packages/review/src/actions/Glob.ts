import { ParseError } from "@x/expression";
import { PASSES, type SegmentPattern } from "@x/strings/internal";
import { compileGlob, escapeGlob } from "@x/tokenized";
import { type Finding, placeOf, skipped } from "../findings/Finding.js";
import { pathGuesses } from "../repository/guesses.js";
import type { Expectation } from "../repository/PathList.js";
import { type Answer, type Place, unknown, whyLineUnknown } from "../repository/Question.js";
import { DAMAGED } from "../rules/FileText.js";
import type { Entry } from "../rules/Format.js";
import type { RuleLine } from "../rules/RuleFile.js";
import { type Syntax, syntaxOf } from "../rules/Syntax.js";

/** The syntax of globs in actions. */
export const GLOBS: Syntax = /* @__PURE__ */ syntaxOf({ dialect: "globstar", escape: "\\" });

/** How an action reads a glob: whether it is inverted, and the rest as `GLOBS` spells it. Without that, it matches nothing. */
export type GlobReader = (written: string) => { isInverted: boolean; glob: string | undefined };

/** A glob in the configuration of an action, which stands on its own. */
export class Glob {
  readonly rule: RuleLine;
  readonly place: Place;
  readonly isInverted: boolean;
  /** As `GLOBS` spells it, without its `!`. It is absent if the glob cannot be read, or can match nothing. */
  readonly text: string | undefined;
  /** Why it cannot be read. */
  readonly fault: string | undefined;
  readonly #dot: boolean;
  #matches: ((path: string) => boolean) | undefined;

  constructor(file: string, { line, text: pattern, fault, whyNoEdits }: Entry, read: GlobReader, dot = true) {
    const { isInverted, glob } = read(pattern);
    let patterns: readonly SegmentPattern[] = [];
    this.fault = fault ?? (pattern.includes("\ufffd") ? DAMAGED : undefined);
    try {
      if (!this.fault && glob !== undefined) patterns = parseGlob(glob);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      this.fault = error.message;
    }
    this.rule = { line, pattern, result: isInverted ? "" : PASSES, patterns, whyNoEdits };
    this.place = placeOf(file, this.rule);
    this.isInverted = isInverted;
    this.text = this.fault ? undefined : glob;
    this.#dot = dot;
  }

  /** Whether it takes `path`. A glob with a `!` takes what the rest does not match. */
  answer(path: string): Answer {
    if (this.fault) return unknown(whyLineUnknown(this.place.file, this.rule.line, this.fault));
    this.#matches ??= compileGlob(this.text ?? [], { escape: "\\", dot: this.#dot, windows: false });
    const isMatch = this.#matches(path);
    const result = isMatch !== this.isInverted;
    // A glob that simply does not match explains nothing.
    return { result, rule: isMatch || result ? this.place : undefined };
  }
}

/** The alternatives of a glob as `GLOBS` spells it. */
export function parseGlob(glob: string): readonly SegmentPattern[] {
  return GLOBS.language.parse(glob) as readonly SegmentPattern[];
}

/** The notices for the globs that cannot be read. */
export function skippedGlobs(globs: readonly Glob[]): Finding[] {
  return globs.flatMap(({ fault, place }) => (fault ? skipped(place.file, fault, place) : []));
}

/** In a list in which one match is enough, the first `!` glob that follows another, as if it were an exclusion. */
export function falseExclusion(globs: readonly Glob[], consequence: string, advice: string): Finding[] {
  const glob = globs.find(({ isInverted, fault }, i) => i > 0 && isInverted && !fault);
  const cause = "excludes nothing here and takes every other file";
  return glob ? [{ ...glob.place, kind: "suspect", cause, consequence, advice }] : [];
}

/** The expectation that each of `globs` matches a file. */
export function expectationOf(
  globs: readonly Glob[],
  read: GlobReader,
  own: Pick<Expectation, "entersSubmodules" | "consequenceOf" | "isNeeded">,
): Expectation {
  const parse = (pattern: string) => {
    const { glob } = read(pattern);
    return glob === undefined ? [] : parseGlob(glob);
  };
  const rules = globs.flatMap(({ rule, fault }) => (fault ? [] : rule));
  return {
    ...own,
    rules,
    parse,
    escape: escapeGlob,
    guessesFor: (pattern, _, paths) => ({ patterns: pathGuesses(pattern, paths, escapeGlob) }),
  };
}
