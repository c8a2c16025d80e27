import { checkCount } from "@x/expression/internal";
import type { PatternIndex } from "../index/PatternIndex.js";
import { type ListSettings, type ListSyntax, readListSettings } from "../rules/ListSyntax.js";
import type { Rule } from "../rules/Rule.js";
import { Alphabet } from "./Alphabet.js";
import { AnalyzedPattern } from "./AnalyzedPattern.js";
import { type AnalysisOptions, Budget, DEFAULT_MAX_STEPS } from "./Budget.js";
import { cachingMonitor } from "./cachingMonitor.js";
import { invalidSteps } from "./invalidSteps.js";
import { avoidingMonitor, type Monitor } from "./Monitor.js";
import { Nfa } from "./Nfa.js";
import type { Steps } from "./Step.js";

/** What one call of the analysis knows: its settings, and the patterns that it has read. */
export class Context {
  readonly settings: ListSettings;
  readonly alphabet: Alphabet;
  /** The empty text if candidates have no segments. */
  readonly delimiter: string;
  /** The condition that a text is a valid candidate. */
  readonly validity: Monitor;
  readonly #maxSteps: number;
  readonly #patterns = new Map<string, AnalyzedPattern>();
  #wildIndex: PatternIndex<AnalyzedPattern> | undefined;

  /** Checks the options. */
  constructor(options: AnalysisOptions | undefined, syntax: ListSyntax) {
    this.settings = readListSettings(options, syntax, {
      maxSteps: (value, name) => value === Infinity || checkCount(value as number, name),
    });
    const { ignoreCase, segmentation } = this.settings.language;
    this.alphabet = new Alphabet(ignoreCase);
    this.delimiter = segmentation?.delimiter ?? "";
    this.validity = cachingMonitor(avoidingMonitor(this.nfaOf(invalidSteps(segmentation))));
    this.#maxSteps = options?.maxSteps ?? DEFAULT_MAX_STEPS;
  }

  /** A fresh budget for the questions about one rule. */
  budgetFor(rule: string): Budget {
    return new Budget(rule, this.#maxSteps);
  }

  patternOf({ text, patterns }: Rule): AnalyzedPattern {
    let pattern = this.#patterns.get(text);
    if (!pattern) {
      pattern = new AnalyzedPattern(text, patterns, this.settings.language);
      this.#patterns.set(text, pattern);
      this.#wildIndex = undefined;
    }
    return pattern;
  }

  nfaOf(sequences: readonly Steps[]): Nfa {
    return new Nfa(sequences, this.alphabet, this.delimiter !== "");
  }

  /** Of all patterns that are not literal, those that match `text`. */
  wildPatternsOn(text: string): Set<AnalyzedPattern> {
    if (!this.#wildIndex) {
      const { language, Index } = this.settings;
      this.#wildIndex = new Index(language, (pattern: AnalyzedPattern) =>
        language.matcher(pattern.alternatives),
      );
      for (const pattern of this.#patterns.values()) {
        if (!pattern.isLiteral) for (const each of pattern.alternatives) this.#wildIndex.add(each, pattern);
      }
    }
    return new Set(this.#wildIndex.find(text));
  }
}
