import type { Expected } from "./Alphabet.js";
import type { Nfa } from "./Nfa.js";
import { DELIMITER, type Letter } from "./Step.js";

/** The states of an `Nfa` that a text leads to. */
export type States = readonly number[];

/** A condition that a search checks while it builds a text. It follows its patterns in all possible ways at once. */
export interface Monitor {
  readonly start: States;
  /** The states after `letter`, or `undefined` if no text that goes on from there can meet the condition. */
  next(states: States, letter: Letter, previous: Letter | undefined): States | undefined;
  /** Whether a text that ends here meets the condition. */
  accepts(states: States): boolean;
  /** Adds the sets that `states` wait for. */
  expect(states: States, expected: Expected): void;
}

/** The condition that no sequence of `nfa` matches. */
export function avoidingMonitor(nfa: Nfa): Monitor {
  return {
    start: nfa.startClosure(),
    next(states, letter) {
      const next = nfa.advance(states, letter);
      return next.some((state) => nfa.takesAll(state, letter !== DELIMITER)) ? undefined : next;
    },
    accepts: (states) => states.every((state) => nfa.needs(state) > 0),
    expect(states, { harmful }) {
      for (const state of states) {
        const set = nfa.set(state);
        if (set) harmful.add(set);
      }
    },
  };
}
