import type { Rule } from "../rules/Rule.js";
import type { RuleList } from "../rules/RuleList.js";

/**
 * The rules of each list that were added, removed, changed or moved. All others are in both lists, with the same result
 * and in the same order of priority. So if a candidate's result differs, one of its two deciding rules is among these.
 */
export function changedRules(before: RuleList, after: RuleList): [Rule[], Rule[]] {
  // Of rules with the same pattern, only the highest can decide.
  const [oldRules, newRules] = [before, after].map((list) =>
    Array.from(list.byText.values(), ([rule]) => rule),
  );
  const counterpartOf = (rule: Rule) => after.byText.get(rule.text)?.[0];
  const shared = oldRules.filter((rule) => counterpartOf(rule)?.result === rule.result);
  const stable = longestDescending(shared, (rule) => (counterpartOf(rule) as Rule).priority);
  const stableTexts = new Set(stable.map((rule) => rule.text));
  const isChanged = (rule: Rule) => !stableTexts.has(rule.text);
  return [oldRules.filter(isChanged), newRules.filter(isChanged)];
}

/** A longest subsequence whose keys descend, in reverse order. It is found by patience sorting. */
function longestDescending<Item>(items: readonly Item[], keyOf: (item: Item) => number): Item[] {
  interface Link {
    item: Item;
    before: Link | undefined;
  }
  // For each length, the subsequence of that length whose last key is highest.
  const ends: Link[] = [];
  for (const item of items) {
    let low = 0;
    for (let high = ends.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (keyOf(ends[middle].item) > keyOf(item)) low = middle + 1;
      else high = middle;
    }
    ends[low] = { item, before: ends[low - 1] };
  }
  const longest: Item[] = [];
  for (let link = ends.at(-1); link; link = link.before) longest.push(link.item);
  return longest;
}
