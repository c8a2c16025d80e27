/*
 * Searches for a short text that all required patterns match and that all monitors accept.
 *
 * This is an A* search over the product of their automata. A required pattern is followed one way at a time, which
 * keeps the product small. At each position the `Alphabet` picks the few characters that are worth trying.
 */
import type { Budget } from "./Budget.js";
import type { Context } from "./Context.js";
import type { Monitor, States } from "./Monitor.js";
import { DEAD, type Nfa } from "./Nfa.js";
import { type Position, PositionSet, textAt } from "./Position.js";
import { DELIMITER, END, isCharStep, type Letter, SEGMENTS, STAR, type Steps } from "./Step.js";

/** What it costs to record a position, in addition to one step for each state in it. */
const STEPS_PER_POSITION = 12;

/** Each of `required` is one pattern, given as its alternatives. Returns `undefined` if there is no such text. */
export function searchText(
  required: readonly (readonly Steps[])[],
  monitors: readonly Monitor[],
  context: Context,
  budget: Budget,
): string | undefined {
  const patterns: typeof required = required.length ? required : [[[context.delimiter ? SEGMENTS : STAR]]];
  const nfa = context.nfaOf(patterns.flat());
  budget.spend(nfa.size);

  // By the length that the text will have if the patterns share no more letters. That heads straight for a match.
  const queues: Position[][] = [];
  let lowest = Infinity;
  const seen = new PositionSet();
  const reach = (position: Position) => {
    const { required, monitored, length } = position;
    budget.spend(
      monitored.reduce((sum, states) => sum + states.length, STEPS_PER_POSITION + required.length),
    );
    if (!seen.add(position)) return;
    const estimate = required.reduce((sum, state) => sum + nfa.needs(state), length);
    queues[estimate] ??= [];
    queues[estimate].push(position);
    lowest = Math.min(lowest, estimate);
  };

  const lettersAt = ({ required, monitored }: Position): Letter[] => {
    const steps = required.map((state) => nfa.step(state));
    const characters = steps.filter(isCharStep);
    if (steps.includes(END)) return [];
    if (steps.includes(DELIMITER)) return characters.length ? [] : [DELIMITER];
    const letters: Letter[] = context.alphabet.choose(characters, (expected) => {
      for (const [i, monitor] of monitors.entries()) monitor.expect(monitored[i], expected);
    });
    return context.delimiter && !characters.length ? [...letters, DELIMITER] : letters;
  };

  const expand = (position: Position) => {
    const letters = lettersAt(position);
    // If the patterns agree on no letter here, skipping a gap cannot change that.
    if (!letters.length) return;
    // A queue returns its last position first, so the best letters go in last.
    for (const letter of letters.reverse()) {
      const required = position.required.map((state) => nfa.next(state, letter));
      if (required.includes(DEAD)) continue;
      const monitored = monitors.map((monitor, i) =>
        monitor.next(position.monitored[i], letter, position.letter),
      );
      if (monitored.includes(undefined)) continue;
      reach({
        required,
        monitored: monitored as States[],
        length: position.length + 1,
        letter,
        before: position,
      });
    }
    position.required.forEach((state, i) => {
      // A gap at the end of a pattern need not be skipped.
      if (nfa.skip(state) === DEAD || nfa.takesAll(state)) return;
      const { monitored, length, letter, before } = position;
      const required = position.required.map((each, k) => (k === i ? nfa.skip(each) : each));
      reach({ required, monitored, length, letter, before });
    });
  };

  const monitored = monitors.map((monitor) => monitor.start);
  for (const required of startsOf(patterns, nfa, budget).reverse()) {
    reach({ required, monitored, length: 0, letter: undefined, before: undefined });
  }
  let fallback: string | undefined;
  while (lowest < queues.length) {
    const position = queues[lowest]?.pop();
    if (!position) {
      lowest++;
      continue;
    }
    const isMatch = position.required.every((state) => !nfa.needs(state));
    if (isMatch && monitors.every((monitor, i) => monitor.accepts(position.monitored[i]))) {
      if (position.length) return textAt(position, context.delimiter);
      // The empty text is a poor example, so it is used only if there is no other.
      fallback = "";
    }
    expand(position);
  }
  return fallback;
}

/** Every way to choose one alternative of each pattern, except those whose first steps plainly conflict. */
function startsOf(patterns: readonly (readonly Steps[])[], nfa: Nfa, budget: Budget): number[][] {
  const conflicts = (states: number[]) =>
    states.some((state) => nfa.step(state) === DELIMITER) && states.some((state) => nfa.set(state));
  let choices: number[][] = [[]];
  let first = 0;
  for (const { length } of patterns) {
    const starts = nfa.starts.slice(first, first + length);
    first += length;
    budget.spend(choices.length * length * STEPS_PER_POSITION);
    choices = choices
      .flatMap((states) => starts.map((start) => [...states, start]))
      .filter((states) => !conflicts(states));
  }
  return choices;
}
