import type { Matcher, MatchingLanguage } from "../pattern/Language.js";
import { literalOf, type ParsedPattern, type SegmentPattern, type TextPattern } from "../pattern/Pattern.js";
import type { Steps } from "./Step.js";
import { sampleOf } from "./sampleOf.js";
import { stepsOf } from "./stepsOf.js";

/** A pattern with what the analysis derives from it, on demand. There is one for each text, so `===` compares them. */
export class AnalyzedPattern {
  /** The rule's pattern text. It is absent for a pattern that no rule has. */
  readonly text: string | undefined;
  readonly alternatives: readonly ParsedPattern[];
  readonly #language: MatchingLanguage;
  readonly #hasNoWildcard: boolean;
  #sequences: Steps[] | undefined;
  /** One for each alternative, compiled when it is first asked. */
  readonly #matchers: Matcher[] = [];
  /** `null` if no guess matches. */
  #sample: string | null | undefined;

  constructor(text: string | undefined, alternatives: readonly ParsedPattern[], language: MatchingLanguage) {
    this.text = text;
    this.alternatives = alternatives;
    this.#language = language;
    const [first] = alternatives;
    const texts = language.segmentation ? (first as SegmentPattern).runs[0] : [first as TextPattern];
    this.#hasNoWildcard =
      alternatives.length === 1 &&
      first.runs.length === 1 &&
      texts.every((each) => literalOf(each) !== undefined);
    if (this.#hasNoWildcard && !language.segmentation) this.#sample = literalOf(first as TextPattern);
  }

  /** Whether no other pattern can tell its matches apart, so that its sample stands for all of them. */
  get isLiteral(): boolean {
    return this.#hasNoWildcard && this.sample !== undefined;
  }

  /** Its alternatives, step by step. */
  get sequences(): Steps[] {
    this.#sequences ??= this.alternatives.flatMap((each) => stepsOf(each, this.#language));
    return this.#sequences;
  }

  /** A shortest match, if one can be guessed without a search. */
  get sample(): string | undefined {
    if (this.#sample === undefined) {
      const guesses = this.alternatives.map((each) => sampleOf(each, this.#language));
      const shortest = guesses.reduce((best, guess) => (guess.length < best.length ? guess : best));
      this.#sample = this.matches(shortest) ? shortest : null;
    }
    return this.#sample ?? undefined;
  }

  /** Asks the ordinary matcher. */
  matches(text: string): boolean {
    return (
      text === this.#sample ||
      this.alternatives.some((pattern, i) => {
        this.#matchers[i] ??= this.#language.matcher([pattern]);
        return this.#matchers[i](text);
      })
    );
  }
}
