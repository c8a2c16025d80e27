import type { Matcher } from "../pattern/Language.js";
import type { Rule } from "./Rule.js";

/**
 * The matcher for a list without an order that needs no index. `matcherOf` compiles the rules that pass, and then the
 * exclusions. Most candidates match no passing rule, so the exclusions are rarely asked.
 */
export function shortListMatcher(
  rules: readonly Rule[],
  matcherOf: (rules: Rule[], passes: boolean) => Matcher,
): Matcher {
  const [passing, exclusions] = [true, false].map((passes) =>
    rules.filter((rule) => !!rule.result === passes),
  );
  const isIncluded = matcherOf(passing, true);
  if (!exclusions.length) return isIncluded;
  const isExcluded = matcherOf(exclusions, false);
  return (candidate) => isIncluded(candidate) && !isExcluded(candidate);
}
