import type { Monitor, States } from "./Monitor.js";
import type { Letter } from "./Step.js";

/**
 * `monitor` as a deterministic automaton that is built as it is used. Each of its sets of states becomes one number.
 * That pays for a small monitor that every search uses. It must not depend on the previous letter.
 */
export function cachingMonitor(monitor: Monitor): Monitor {
  const known: { states: States; next: Map<Letter, States | undefined> }[] = [];
  const numbers = new Map<string, States>();
  const numberOf = (states: States): States => {
    const key = states.join();
    if (!numbers.has(key)) numbers.set(key, [known.push({ states, next: new Map() }) - 1]);
    return numbers.get(key) as States;
  };

  return {
    start: numberOf(monitor.start),
    next(numbered, letter) {
      const { states, next } = known[numbered[0]];
      if (!next.has(letter)) {
        const after = monitor.next(states, letter, undefined);
        next.set(letter, after && numberOf(after));
      }
      return next.get(letter);
    },
    accepts: (numbered) => monitor.accepts(known[numbered[0]].states),
    expect: (numbered, expected) => monitor.expect(known[numbered[0]].states, expected),
  };
}
