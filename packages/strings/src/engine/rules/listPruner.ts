import { GAP, type SegmentNode } from "../index/SegmentNode.js";
import { SegmentTrie } from "../index/SegmentTrie.js";
import { admitting, isCandidate, type SegmentLanguage } from "../pattern/Language.js";
import type { SegmentPattern } from "../pattern/Pattern.js";
import { Delimiter } from "../segments/Delimiter.js";
import { type ListOptions, type ListSyntax, readListSettings } from "./ListSyntax.js";
import type { Rule } from "./Rule.js";
import { readPassingRules } from "./readRules.js";

/**
 * `compilePruner`, for a syntax of segments. Each node of the trie knows the highest rule that may let something below
 * it pass, and the highest exclusion that takes everything below it. So one walk down the trie answers for a folder.
 */
export function listPruner(
  rules: Iterable<string>,
  options: ListOptions,
  syntax: ListSyntax,
): (folder: unknown) => boolean {
  const settings = readListSettings(options, syntax);
  const language = settings.language as SegmentLanguage;
  const { delimiter, emptySegments } = language.segmentation;
  const trie = new SegmentTrie<Rule>(language);
  const mayPass = new Map<SegmentNode<Rule>, number>();
  const excludesAll = new Map<SegmentNode<Rule>, number>();

  // In ascending order, so that a higher priority replaces a lower one.
  for (const rule of [...readPassingRules(rules, settings)].sort((a, b) => a.priority - b.priority)) {
    for (const pattern of rule.patterns) {
      let node = trie.add(pattern as SegmentPattern, rule).node as SegmentNode<Rule>;
      // In a path, `a/` is the folder itself and not something below it.
      if (rule.result && node.edge === "" && !emptySegments?.includes("inner")) node = node.parent ?? node;
      if (node.edge === GAP) (rule.result ? mayPass : excludesAll).set(node, rule.priority);
      for (let above = node.parent; above && rule.result; above = above.parent)
        mayPass.set(above, rule.priority);
    }
  }

  const positions = new Delimiter(language.segmentation);
  return admitting(language, (folder) => {
    if (typeof folder !== "string") return false;
    const path = emptySegments && folder.endsWith(delimiter) ? folder.slice(0, -1) : folder;
    if (positions.skip(path, 0) > path.length || !isCandidate(path, language)) return false;
    let passing = -Infinity;
    let excluding = -Infinity;
    const { nodes, size } = trie.reach(path);
    for (const node of nodes.slice(0, size)) {
      passing = Math.max(passing, mayPass.get(node) ?? passing);
      excluding = Math.max(excluding, excludesAll.get(node) ?? excluding);
    }
    return passing <= excluding;
  });
}
