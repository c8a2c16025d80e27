import { isDigit } from "../match/WildcardRun.js";
import { ANY, DELIMITER, DIGIT, SPARE, STAR, type Steps, TOKENS } from "../pattern/steps.js";
import { EXACT } from "./nonCandidates.js";
import type { Universe } from "./Universe.js";

/** The step behind a pattern's last. */
const DONE = -100;

/** What an automaton needs of a rule. */
export interface Source {
  steps: Steps;
  hides?: number | undefined;
}

/**
 * Patterns as one nondeterministic automaton, which reads code points and delimiters.
 *
 * A state is twice the index of the step that comes next, plus 1 in the middle of a token that `TOKENS` takes.
 */
export class Automaton {
  /** The first state of each pattern. */
  readonly starts: number[] = [];
  /** The letters that the patterns name. */
  readonly letters = new Set<number>();
  readonly #steps: number[] = [];
  readonly #letters: number[] = [];
  readonly #sources: Source[] = [];
  /** For each step, how many symbols its pattern needs from there on. */
  readonly #needs: number[] = [];
  /** The gap that takes anything at all. */
  readonly #widest: number;

  constructor(sources: readonly Source[], universe: Universe) {
    this.#widest = universe.delimiter ? TOKENS : STAR;
    for (const source of sources) {
      this.starts.push(2 * this.#steps.length);
      let needs = source.steps.filter((step) => !isGap(step)).length;
      for (const step of [...source.steps, DONE]) {
        const letter = step >= EXACT ? step : universe.letterOf(step);
        if (step >= 0) this.letters.add(universe.letterOf(step % EXACT));
        this.#steps.push(step);
        this.#letters.push(letter);
        this.#sources.push(source);
        this.#needs.push(isGap(step) ? needs : needs--);
      }
    }
  }

  get size(): number {
    return this.#steps.length;
  }

  /** The step that `state` waits at. */
  step(state: number): number {
    return this.#steps[state >> 1];
  }

  /** The fewest symbols that lead from `state` to a match. */
  needs(state: number): number {
    return this.#needs[state >> 1] + (state & 1);
  }

  /** The state behind the gap at `state`, or -1 if there is no gap that may end here. */
  skip(state: number): number {
    return !(state & 1) && isGap(this.step(state)) ? state + 2 : -1;
  }

  /** The state after reading `symbol`, whose letter is `letter`; -1 if it does not fit. */
  next(state: number, symbol: number, letter: number, isFirst: boolean): number {
    const step = this.#letters[state >> 1];
    if (isFirst && this.#sources[state >> 1].hides === symbol) return -1;
    if (step === TOKENS) return symbol === DELIMITER ? state & ~1 : state | 1;
    if (step === letter || step === symbol + EXACT) return state + 2;
    if (symbol === DELIMITER) return -1;
    if (step === STAR) return state;
    return step === ANY || step === SPARE || (step === DIGIT && isDigit(symbol)) ? state + 2 : -1;
  }

  /** Whether every text that goes on from `state` is a match. */
  takesAll(state: number): boolean {
    return this.step(state) === this.#widest && !this.#needs[state >> 1];
  }

  /**
   * `states` and all that skipping gaps leads to, in one order. What lies before a pattern's widest gap is left
   * out once that gap is reached, since the gap takes whatever they could.
   */
  closure(states: readonly number[]): number[] {
    const all = new Set(states);
    for (const state of all) if (this.skip(state) >= 0) all.add(state + 2);
    let gap = -1;
    return [...all]
      .sort((a, b) => b - a)
      .filter((state) => {
        const index = state >> 1;
        if (index < gap && this.#sources[index] === this.#sources[gap]) return false;
        if (this.#steps[index] === this.#widest) gap = index;
        return true;
      });
  }
}

function isGap(step: number): boolean {
  return step === STAR || step === TOKENS;
}
