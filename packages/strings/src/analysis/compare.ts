import type { Language } from "../pattern/Language.js";
import type { Layout } from "../pattern/Layout.js";
import { checkAllows, parseList } from "../verbs/parseList.js";
import { parsePatternExpression } from "../verbs/parsePatternExpression.js";
import { Budget } from "./Budget.js";
import { findExample } from "./findExample.js";
import { type Goal, goalOf } from "./Goal.js";
import { RuleSet } from "./RuleSet.js";
import { type Rule, Universe } from "./Universe.js";

/** A rule, and a candidate that passes through it. */
export interface RuleExample {
  /** As it was given. An expression is one rule. */
  rule: string;
  /** Short, and visible where it can be. Which one is given may change between releases. */
  example: string;
}

/** How two sets of rules relate, for every possible candidate. */
export interface Comparison {
  /** The first that holds. `"subset"` says that the second lets in all that the first does. */
  relation: "equal" | "subset" | "superset" | "disjoint" | "overlap";
  /** The rules of the first through which some candidate passes both. */
  both: RuleExample[];
  /** The rules of the first through which some candidate passes that the second refuses. */
  onlyFirst: RuleExample[];
  /** The rules of the second through which some candidate passes that the first refuses. */
  onlySecond: RuleExample[];
}

/** An expression or a list. */
interface Side {
  /** The rules through which a candidate can pass. An expression requires no one pattern. */
  ways: { source: string; required: Rule[] }[];
  exclusions?: RuleSet;
  /** What a candidate must do beside taking one of the ways. */
  own: Goal;
  passes: Goal;
  /** The goal of failing this side, for a candidate that passes `other`. */
  fails(other: Side): Goal;
}

/** `compareRules`, in any language. */
export function compare<Parsed>(
  first: string | Iterable<string>,
  second: string | Iterable<string>,
  language: Language<Parsed>,
  layout: Layout<Parsed>,
  maxSteps: number,
): Comparison {
  const universe = new Universe<unknown>(language, layout);
  const [a, b] = [first, second].map((rules) =>
    typeof rules === "string" ? expressionSide(rules, universe) : listSide(rules, universe),
  );
  const examples = (side: Side, goals: Goal[]): RuleExample[][] => {
    const found = goals.map((): RuleExample[] => []);
    for (const { source, required } of side.ways) {
      const budget = new Budget(source, maxSteps);
      goals.forEach((goal, i) => {
        const example = findExample({ required, avoided: [], goals: [side.own, goal] }, universe, budget);
        if (example !== undefined) found[i].push({ rule: source, example });
      });
    }
    return found;
  };

  const [both, onlyFirst] = examples(a, [b.passes, b.fails(a)]);
  const [onlySecond] = examples(b, [a.fails(b)]);
  return { relation: relationOf(both, onlyFirst, onlySecond), both, onlyFirst, onlySecond };
}

function relationOf(both: unknown[], onlyFirst: unknown[], onlySecond: unknown[]): Comparison["relation"] {
  if (!onlyFirst.length) return onlySecond.length ? "subset" : "equal";
  if (!onlySecond.length) return "superset";
  return both.length ? "overlap" : "disjoint";
}

function expressionSide(source: string, universe: Universe): Side {
  const term = parsePatternExpression(source, universe.language, (pattern) => universe.read(pattern));
  const passes = goalOf(term, true, universe);
  return {
    ways: [{ source, required: [] }],
    own: passes,
    passes,
    fails: () => goalOf(term, false, universe),
  };
}

function listSide(sources: Iterable<string>, universe: Universe): Side {
  const list = parseList(sources, universe.language, (pattern) => universe.read(pattern));
  checkAllows(list, universe.language, universe.layout);
  const [rules, exclusions] = [false, true].map(
    (excludes) =>
      new RuleSet(
        list.filter((rule) => rule.excludes === excludes).map((rule) => rule.leaf),
        universe,
      ),
  );
  const own: Goal = { kind: "none", rules: exclusions };
  return {
    ways: rules.rules.map((rule) => ({ source: rule.pattern, required: [rule] })),
    exclusions,
    own,
    passes: { kind: "all", goals: [{ kind: "some", rules }, own] },
    fails(other) {
      // An exclusion that both sides have cannot tell them apart.
      const added = new RuleSet(
        exclusions.rules.filter((rule) => !other.exclusions?.has(rule)),
        universe,
      );
      return {
        kind: "any",
        goals: [
          { kind: "none", rules },
          { kind: "some", rules: added },
        ],
      };
    },
  };
}
