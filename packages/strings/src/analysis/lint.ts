import type { Language } from "../pattern/Language.js";
import type { Layout } from "../pattern/Layout.js";
import { parseList } from "../verbs/parseList.js";
import { Budget } from "./Budget.js";
import { findExample } from "./findExample.js";
import type { Goal } from "./Goal.js";
import { RuleSet } from "./RuleSet.js";
import { type Rule, Universe } from "./Universe.js";

/** A rule of a list that does nothing. */
export interface Finding {
  /**
   * `"shadowed"`: another rule, or for an exclusion another exclusion, matches all that it does. `"excluded"`:
   * one exclusion does. `"idle"`: it is an exclusion that shares no candidate with any rule.
   */
  kind: "shadowed" | "excluded" | "idle";
  /** Its place in the list, from 0. */
  index: number;
  /** As it was given. */
  rule: string;
  /** The place of the earliest rule that covers it. An idle exclusion has none. */
  by?: number;
}

/** The rules of a list, or its exclusions, and where each first stands. */
interface Half {
  set: RuleSet;
  places: Map<Rule, number>;
}

/** `lintRules`, in any language. */
export function lint<Parsed>(
  sources: Iterable<string>,
  language: Language<Parsed>,
  layout: Layout<Parsed>,
  maxSteps: number,
): Finding[] {
  const universe = new Universe<unknown>(language, layout);
  const list = parseList(sources, language, (pattern) => universe.read(pattern));
  const [rules, exclusions] = [false, true].map((excludes): Half => {
    const places = new Map<Rule, number>();
    for (const [index, rule] of list.entries()) {
      if (rule.excludes === excludes && !places.has(rule.leaf)) places.set(rule.leaf, index);
    }
    return { set: new RuleSet(places.keys(), universe), places };
  });

  return list.flatMap(({ source, excludes, leaf: rule }, index): Finding | [] => {
    const budget = new Budget(source, maxSteps);
    const find = (required: Rule, avoided: Rule[], ...goals: Goal[]) =>
      findExample({ required: [required], avoided, goals }, universe, budget);
    const covers = (wide: Rule, narrow: Rule) => find(narrow, [wide]) === undefined;
    // Whatever covers the rule matches its example too, so one look-up gives the suspects.
    const example = find(rule, []);
    const earliest = ({ set, places }: Half, counts: (other: Rule, place: number) => boolean) => {
      const suspects = example === undefined ? set.rules : set.all(example);
      const found = suspects.find(
        (other) => covers(other, rule) && counts(other, places.get(other) as number),
      );
      return found && places.get(found);
    };

    const shadow = earliest(
      excludes ? exclusions : rules,
      (other, place) => place < index || !covers(rule, other),
    );
    if (shadow !== undefined) return { kind: "shadowed", index, rule: source, by: shadow };
    if (excludes) {
      return find(rule, [], { kind: "some", rules: rules.set }) === undefined
        ? { kind: "idle", index, rule: source }
        : [];
    }
    const by = earliest(exclusions, () => true);
    return by === undefined ? [] : { kind: "excluded", index, rule: source, by };
  });
}
