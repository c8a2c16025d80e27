import type { Syntax } from "./Syntax.js";

/** A warning is not worth a long wait. */
const MAX_RULES = 50_000;
const MAX_STEPS = 20_000;

/** The index of the first rule that an earlier exclusion covers in a list without an order, or -1. */
export function firstReinclusion(list: readonly string[], { isOrdered, library, options }: Syntax): number {
  const start = list.findIndex((rule) => rule.startsWith("!"));
  if (isOrdered || start < 0 || list.length > MAX_RULES) return -1;
  const later = list.slice(start).filter((rule) => !rule.startsWith("!"));
  if (!later.length) return -1;

  const uncovered = (rules: string[], end: number) => {
    const exclusions = list.slice(0, end).flatMap((rule) => (rule.startsWith("!") ? rule.slice(1) : []));
    const { onlyFirst } = library.compareRules(rules, exclusions, { ...options, maxSteps: MAX_STEPS });
    return new Set(onlyFirst.map(({ rule }) => rule));
  };
  try {
    const free = uncovered(later, list.length);
    const suspects = later.filter((rule) => !free.has(rule)).slice(0, 10);
    return (
      suspects.map((rule) => list.lastIndexOf(rule)).find((index) => !uncovered([list[index]], index).size) ??
      -1
    );
  } catch {
    // Some rules are too hard, and some globs cannot be reviewed.
    return -1;
  }
}
