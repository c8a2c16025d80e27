import type { Rule } from "../rules/Rule.js";
import type { AnalyzedPattern } from "./AnalyzedPattern.js";
import type { Context } from "./Context.js";
import { takesSubtree } from "./folderPatterns.js";
import type { Monitor, States } from "./Monitor.js";
import { DEAD } from "./Nfa.js";
import type { FolderGoal } from "./Question.js";
import { DELIMITER } from "./Step.js";

/** The states once the wanted rule has ignored a folder. Nothing below that folder matters. */
const SETTLED: States = [DEAD];

/**
 * The condition that the goal's rule decides the topmost ignored folder above the path, or, without one, that no folder
 * above the path is ignored. Like git, the monitor decides at each `/`, but it knows only some of the rules.
 *
 * Invariant: it accepts every path that meets the goal, and may accept others. So it rejects a folder only if that is
 * surely ignored: every `!` rule that can free it is either followed, or sketched by a pattern that matches more.
 */
export function folderMonitor(
  { list, rule: wanted, followed, sketched }: FolderGoal,
  context: Context,
): Monitor {
  // Of the rules that share a sketch, the highest stands for all.
  const sketches = new Map<AnalyzedPattern, Rule>();
  for (const rule of [...sketched].sort((a, b) => a.priority - b.priority))
    sketches.set(list.sketchOf(rule), rule);
  const patterns = [...followed.map((rule) => list.foldersOf(rule)), ...sketches.keys()];
  const rules = [...followed, ...sketches.values()];
  const nfa = context.nfaOf(patterns.map(({ sequences }) => sequences[0]));

  const ruleAt = (state: number) => rules[nfa.sequence(state)];
  const isExact = (state: number) => nfa.sequence(state) < followed.length;
  const topAt = (states: States) =>
    states
      .map(ruleAt)
      .reduce<Rule | undefined>((top, rule) => (top && top.priority > rule.priority ? top : rule), undefined);
  /** A rule such as `a/**` matches every folder from here on, so no lower rule can decide one. */
  const withoutOverruled = (states: States) => {
    const top = topAt(
      states.filter((state) => isExact(state) && takesSubtree(ruleAt(state)) && nfa.isAtLastGap(state)),
    );
    return top ? states.filter((state) => ruleAt(state).priority >= top.priority) : states;
  };

  return {
    start: nfa.startClosure(),
    next(states, letter, previous) {
      if (states === SETTLED) return states;
      if (previous !== DELIMITER || letter === DELIMITER) return nfa.advance(states, letter);

      // The path enters a folder. The folder itself is the text so far with an empty last segment.
      const matched = nfa.advance(states, DELIMITER).filter((state) => !nfa.needs(state));
      if (wanted && topAt(matched.filter(isExact)) === wanted) return SETTLED;
      if (topAt(matched)?.result) return undefined;
      const left = withoutOverruled(states);
      return wanted && !left.some((state) => ruleAt(state) === wanted)
        ? undefined
        : nfa.advance(left, letter);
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
