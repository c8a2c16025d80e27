import { checkCount } from "@x/expression/internal";
import type { PatternIndex } from "../index/PatternIndex.js";
import { type AnalysisSyntax, type ListSettings, readListSettings } from "../rules/ListSyntax.js";
import type { Rule } from "../rules/Rule.js";
import { Alphabet } from "./Alphabet.js";
import { AnalyzedPattern } from "./AnalyzedPattern.js";
import { type AnalysisOptions, Budget, DEFAULT_MAX_STEPS, QUICK_STEPS, type TooHardError } from "./Budget.js";
import { cachingMonitor } from "./cachingMonitor.js";
import { mergedPatterns } from "./folderPatterns.js";
import { invalidSteps } from "./invalidSteps.js";
import { avoidingMonitor, type Monitor } from "./Monitor.js";
import { Nfa } from "./Nfa.js";
import type { Steps } from "./Step.js";

/** Is told of each rule that is too hard, by its index. */
export type TooHardListener = (index: number, error: TooHardError) => void;

/** After this many rules that are too hard, the default budget shrinks, so that a file of them does not take hours. */
const PATIENCE = 10;

/** What one call of the analysis knows: its settings, and the patterns that it has read. */
export class Context {
  readonly settings: ListSettings<ReturnType<AnalysisSyntax["languageOf"]>>;
  readonly alphabet: Alphabet;
  /** The empty text if candidates have no segments. */
  readonly delimiter: string;
  /** The condition that a text is a valid candidate. */
  readonly validity: Monitor;
  readonly #maxSteps: number | undefined;
  readonly #onTooHard: TooHardListener | undefined;
  #tooHard = 0;
  readonly #patterns = new Map<string, AnalyzedPattern>();
  #wildIndex: PatternIndex<AnalyzedPattern> | undefined;

  /** Checks the options. */
  constructor(options: AnalysisOptions | undefined, syntax: AnalysisSyntax, onTooHard?: TooHardListener) {
    const settings = readListSettings(options, syntax, {
      maxSteps: (value, name) => value === Infinity || checkCount(value as number, name),
    });
    const { ignoreCase, segmentation, parse } = settings.language;
    this.settings = {
      ...settings,
      language: { ...settings.language, parse: (source) => parse(source, "A review") },
    };
    this.alphabet = new Alphabet(ignoreCase);
    this.delimiter = segmentation?.delimiter ?? "";
    this.validity = cachingMonitor(avoidingMonitor(this.nfaOf(invalidSteps(segmentation))));
    this.#maxSteps = options?.maxSteps;
    this.#onTooHard = onTooHard;
  }

  /** A fresh budget for the questions about one rule. */
  budgetFor(rule: string): Budget {
    return new Budget(rule, this.#maxSteps ?? (this.#tooHard < PATIENCE ? DEFAULT_MAX_STEPS : QUICK_STEPS));
  }

  /** Does `work` for `rule`. If that uses up `budget` and someone listens for it, there is no result and no error. */
  attempt<Result>(rule: Rule, budget: Budget, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!budget.isExhausted || !this.#onTooHard) throw error;
      this.#tooHard++;
      this.#onTooHard(rule.index, error as TooHardError);
      return undefined;
    }
  }

  patternOf(rule: Rule): AnalyzedPattern {
    const { text } = rule;
    let pattern = this.#patterns.get(text);
    if (!pattern) {
      pattern = new AnalyzedPattern(text, mergedPatterns(rule), this.settings.language);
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
      this.#wildIndex = new Index(language, (pattern: AnalyzedPattern) => pattern.alternatives);
      for (const pattern of this.#patterns.values()) {
        if (!pattern.isLiteral) for (const each of pattern.alternatives) this.#wildIndex.add(each, pattern);
      }
    }
    return new Set(this.#wildIndex.find(text));
  }
}
