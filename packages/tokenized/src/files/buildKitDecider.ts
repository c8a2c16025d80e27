/*
 * Docker documents that the last line which matches a path, or a folder above it, decides. BuildKit, its builder, walks
 * down from the root instead, and at each level passes over a line that would not change the result so far. It does
 * not come back to that line further down. So after `*`, `!**.json` and `secrets`, it sends `secrets/a.json`.
 *
 * Invariant: the two can differ only in a list that has lines with and without `!`.
 */
import {
  type Decider,
  matchesAlong,
  type Rule,
  type SegmentLanguage,
  type SegmentPattern,
  SegmentTrie,
} from "@x/strings/internal";

/** Corrects the `documented` decisions. `ownPatternsOf` gives what a line matches, without the paths below that. */
export function buildKitDecider(
  rules: readonly Rule[],
  documented: Decider,
  language: SegmentLanguage,
  ownPatternsOf: (rule: Rule) => SegmentPattern[],
): Decider {
  if (rules.every((rule) => rule.result === rules[0].result)) return documented;
  const trie = new SegmentTrie<Rule>(language);
  for (const rule of rules) for (const pattern of ownPatternsOf(rule)) trie.add(pattern, rule);

  return (path) => {
    const lastMatching = documented(path);
    if (!lastMatching) return undefined;

    let applying: Rule[] = [];
    for (const matching of matchesAlong(trie, path as string)) {
      if (!matching.length) continue;
      const inherited = new Set(applying);
      const lines = [...new Set([...applying, ...matching])].sort((a, b) => a.index - b.index);
      applying = [];
      for (const line of lines)
        if (inherited.has(line) || line.result !== (applying.at(-1)?.result ?? "")) applying.push(line);
    }
    const lastApplying = applying.at(-1);
    return lastMatching.result === (lastApplying?.result ?? "") ? lastMatching : lastApplying;
  };
}
