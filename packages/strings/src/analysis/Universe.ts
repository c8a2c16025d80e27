import { RuleIndex } from "../map/RuleIndex.js";
import { foldCase } from "../pattern/foldCase.js";
import type { Language, Predicate } from "../pattern/Language.js";
import type { Layout } from "../pattern/Layout.js";
import type { Tokens } from "../pattern/Pattern.js";
import { DELIMITER, DIGIT, STAR, type Steps, TOKENS } from "../pattern/steps.js";
import { nonCandidates } from "./nonCandidates.js";

/** A pattern as the analysis reads it. There is one for each text, so `===` tells that two are the same. */
export interface Rule {
  readonly pattern: string;
  readonly steps: Steps;
  /** The code point with which no match begins. */
  readonly hides: number | undefined;
  /** Without a wildcard, all its matches are alike to every other rule. */
  readonly isLiteral: boolean;
  test?: Predicate;
  /** `null` if the plain guess is no match. */
  sample?: string | null;
}

/** All that one analysis knows about its language, and the rules that it has read. */
export class Universe<Parsed = unknown> {
  readonly language: Language<Parsed>;
  readonly layout: Layout<Parsed>;
  /** The empty text for patterns of characters. */
  readonly delimiter: string;
  /** What no candidate looks like. */
  readonly refused: Steps[];
  readonly #rules = new Map<string, Rule>();
  readonly #filler: number;
  #wild: RuleIndex<Parsed, Rule> | undefined;

  constructor(language: Language<Parsed>, layout: Layout<Parsed>) {
    this.language = language;
    this.layout = layout;
    this.delimiter = layout.tokens?.cut.delimiter ?? "";
    this.refused = layout.tokens ? nonCandidates(layout.tokens.cut, language.admits?.("") ?? true) : [];
    this.#filler = this.fillerBeside(new Set());
  }

  /** Throws a `ParseError` if `pattern` is bad. */
  read(pattern: string): Rule {
    let rule = this.#rules.get(pattern);
    if (!rule) {
      const parsed = this.language.parse(pattern);
      const steps = this.layout.steps(parsed);
      const isLiteral = steps.every((step) => step >= 0 || step === DELIMITER);
      rule = { pattern, steps, hides: (parsed as Tokens).hides?.codePointAt(0), isLiteral };
      this.#rules.set(pattern, rule);
    }
    return rule;
  }

  /** Asks the ordinary matcher. */
  matches(rule: Rule, text: string): boolean {
    rule.test ??= this.language.test(this.language.parse(rule.pattern));
    return rule.test(text);
  }

  indexOf(rules: Iterable<Rule>): RuleIndex<Parsed, Rule> {
    const index = new RuleIndex<Parsed, Rule>(this.language, this.layout);
    for (const rule of rules) index.add(rule.pattern, rule, rule.steps);
    return index;
  }

  /** Of all rules with a wildcard, those that match `text`. Every rule must have been read. */
  wildRulesOn(text: string): Rule[] {
    this.#wild ??= this.indexOf([...this.#rules.values()].filter((rule) => !rule.isLiteral));
    return this.#wild.find(text, "all").map((hit) => hit.value);
  }

  /** One step for all that match alike: for the cases of a letter, if case is ignored. */
  letterOf(step: number): number {
    return step >= 0 && this.language.ignoreCase ? foldCase(step) : step;
  }

  /** A visible character that is none of these letters, no digit, and no part of the delimiter. */
  fillerBeside(letters: Set<number>): number {
    const isFree = (code: number) =>
      !letters.has(this.letterOf(code)) && !this.delimiter.includes(String.fromCodePoint(code));
    for (const character of "xyzqjkwvbfghmpucdlnrstaeio_") {
      if (isFree(character.charCodeAt(0))) return character.charCodeAt(0);
    }
    let code = 0x4e00;
    while (!isFree(code) || (code >= 0xd800 && code <= 0xdfff)) code++;
    return code;
  }

  /** A short match of `rule`, guessed without a search. */
  sampleOf(rule: Rule): string | undefined {
    if (rule.sample === undefined) {
      const word: number[] = [];
      for (const step of rule.steps) {
        const isTokenEmpty = (word.at(-1) ?? DELIMITER) === DELIMITER;
        if (step === STAR && isTokenEmpty && this.delimiter) word.push(STAR);
        else if (step !== STAR && step !== TOKENS) {
          // A star needs a character only if its token has no other.
          if (step !== DELIMITER && word.at(-1) === STAR) word.pop();
          word.push(step === DIGIT ? 0x30 : step);
        }
      }
      const filled = word.map((step) => (step < 0 && step !== DELIMITER ? this.#filler : step));
      const text = word.length || rule.isLiteral ? this.textOf(filled) : String.fromCodePoint(this.#filler);
      rule.sample = this.matches(rule, text) ? text : null;
    }
    return rule.sample ?? undefined;
  }

  /** The candidate of these code points and delimiters. */
  textOf(word: readonly number[]): string {
    const symbols = word.at(-1) === DELIMITER ? word.slice(0, -1) : word;
    return symbols.map((symbol) => (symbol < 0 ? this.delimiter : String.fromCodePoint(symbol))).join("");
  }
}
