import type { Rule } from "../rules/Rule.js";
import { topOf } from "../rules/RuleList.js";
import type { Context } from "./Context.js";
import type { Monitor, States } from "./Monitor.js";
import { DEAD } from "./Nfa.js";
import { DELIMITER } from "./Step.js";

/** The states once the wanted rule has ignored a folder. Nothing below that folder matters. */
const SETTLED: States = [DEAD];

/**
 * The condition that `wanted` decides the topmost ignored folder above the path, or, without it, that no folder above
 * the path is ignored. Like git, the monitor decides at each `/`, but it knows only the `followed` rules.
 *
 * Invariant: with each rule that ignores, `followed` holds all later `!` rules that can meet it. Otherwise the monitor
 * would take a folder for ignored that the whole list frees, and the search would lose witnesses.
 */
export function folderMonitor(
  followed: readonly Rule[],
  wanted: Rule | undefined,
  context: Context,
): Monitor {
  const sequences = followed.flatMap((rule) =>
    context.patternOf(rule).sequences.map((steps) => ({ rule, steps })),
  );
  const nfa = context.nfaOf(sequences.map(({ steps }) => steps));
  const ruleAt = (state: number) => sequences[nfa.sequence(state)].rule;

  return {
    start: nfa.startClosure(),
    next(states, letter, previous) {
      if (states === SETTLED) return states;
      if (previous === DELIMITER && letter !== DELIMITER) {
        // The path enters a folder. The folder itself is the text so far with an empty last segment.
        const matched = nfa.advance(states, DELIMITER).filter((state) => !nfa.needs(state));
        const decider = topOf(matched.map((state) => [ruleAt(state)]));
        if (decider?.result) return decider === wanted ? SETTLED : undefined;
      }
      return nfa.advance(states, letter);
    },
    accepts: (states) => !wanted || states === SETTLED,
    expect(states, { harmful, relevant }) {
      for (const state of states === SETTLED ? [] : states) {
        const set = nfa.set(state);
        if (set) (ruleAt(state).result && ruleAt(state) !== wanted ? harmful : relevant).add(set);
      }
    },
  };
}
