import { type CharSet, contains } from "../pattern/CharSet.js";
import type { Alphabet } from "./Alphabet.js";
import {
  DELIMITER,
  END,
  isCharStep,
  isGap,
  type Letter,
  SEGMENTS,
  STAR,
  type Step,
  type Steps,
} from "./Step.js";

/** What `next` returns if the letter does not fit. */
export const DEAD = -1;

/**
 * Several sequences of steps as one nondeterministic automaton.
 *
 * A state is twice the index of the step that comes next, plus 1 in the middle of a segment that `SEGMENTS` takes.
 */
export class Nfa {
  /** The first state of each sequence. */
  readonly starts: number[] = [];
  readonly #steps: Step[] = [];
  /** For each step that takes one character, the characters that it takes. */
  readonly #sets: (CharSet | undefined)[] = [];
  /** For each step, the index of its sequence. */
  readonly #sequences: number[] = [];
  /** For each step, how many letters its sequence needs from there on. */
  readonly #needs: number[] = [];
  /** The gap that takes anything at all. */
  readonly #widest: Step;

  constructor(sequences: readonly Steps[], alphabet: Alphabet, hasSegments: boolean) {
    this.#widest = hasSegments ? SEGMENTS : STAR;
    sequences.forEach((steps, sequence) => {
      this.starts.push(2 * this.#steps.length);
      let needs = steps.filter((step) => !isGap(step)).length;
      for (const step of [...steps, END] as Step[]) {
        this.#steps.push(step);
        this.#sets.push(isCharStep(step) ? alphabet.setOf(step) : undefined);
        this.#sequences.push(sequence);
        this.#needs.push(isGap(step) ? needs : needs--);
      }
    });
  }

  get size(): number {
    return this.#steps.length;
  }

  /** The step that `state` waits at. */
  step(state: number): Step {
    return this.#steps[state >> 1];
  }

  /** The characters that `state` waits for, unless it is at a gap, a delimiter or the end. */
  set(state: number): CharSet | undefined {
    return this.#sets[state >> 1];
  }

  /** The index of the sequence that `state` belongs to. */
  sequence(state: number): number {
    return this.#sequences[state >> 1];
  }

  /** The fewest letters that lead from `state` to a match. */
  needs(state: number): number {
    return this.#needs[state >> 1] + (state & 1);
  }

  /** The state after the gap at `state`, or `DEAD` if there is no gap that may end here. */
  skip(state: number): number {
    return !(state & 1) && isGap(this.step(state)) ? state + 2 : DEAD;
  }

  /** The state after reading `letter`. */
  next(state: number, letter: Letter): number {
    const step = this.step(state);
    if (step === SEGMENTS) return letter === DELIMITER ? state & ~1 : state | 1;
    if (letter === DELIMITER) return step === DELIMITER ? state + 2 : DEAD;
    if (step === STAR) return state;
    const set = this.set(state);
    return set && contains(set, letter) ? state + 2 : DEAD;
  }

  /** Whether every text that goes on from `state` matches. `isInSegment` says that the last letter was a character. */
  takesAll(state: number, isInSegment = false): boolean {
    const endsAnySegment = isInSegment && this.step(state) === STAR && this.step(state + 2) === DELIMITER;
    const rest = endsAnySegment ? state + 4 : state;
    return this.step(rest) === this.#widest && !this.#needs[rest >> 1];
  }

  /** Whether `state` waits for whole segments, and no later step of its sequence does. */
  isAtLastGap(state: number): boolean {
    if (this.step(state) !== SEGMENTS) return false;
    let at = (state >> 1) + 1;
    while (this.#steps[at] !== END && this.#steps[at] !== SEGMENTS) at++;
    return this.#steps[at] === END;
  }

  /** The states that `states` lead to by reading `letter`. Both lists are in ascending order. */
  advance(states: readonly number[], letter: Letter): number[] {
    const next: number[] = [];
    for (const state of states) this.#add(next, this.next(state, letter));
    return next;
  }

  /** The states before any letter is read. */
  startClosure(): number[] {
    const states: number[] = [];
    for (const start of this.starts) this.#add(states, start);
    return states;
  }

  /**
   * Adds `first` to the ascending `states`, with all that skipping gaps leads to. Once a sequence has reached its widest
   * gap, its earlier states are dropped, because that gap takes whatever they could.
   */
  #add(states: number[], first: number): void {
    for (let state = first; state !== DEAD; state = this.skip(state)) {
      // States arrive almost in order, so their place is at or near the end.
      let at = states.length;
      while (at > 0 && states[at - 1] > state) at--;
      if (at > 0 && states[at - 1] === state) continue;
      let from = at;
      if (this.step(state) === this.#widest) {
        while (from > 0 && this.sequence(states[from - 1]) === this.sequence(state)) from--;
      }
      if (from === states.length) states.push(state);
      else states.splice(from, at - from, state);
    }
  }
}
