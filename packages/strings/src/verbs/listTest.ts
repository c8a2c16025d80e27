import { RuleIndex } from "../map/RuleIndex.js";
import type { Language, Predicate } from "../pattern/Language.js";
import type { Layout } from "../pattern/Layout.js";
import { checkAllows, parseList } from "./parseList.js";

/** `compileList`, in any language. */
export function listTest<Parsed>(
  rules: Iterable<string>,
  language: Language<Parsed>,
  layout: Layout<Parsed>,
): Predicate {
  const list = parseList(rules, language, (pattern) => ({ pattern, parsed: language.parse(pattern) }));
  checkAllows(list, language, layout);
  const [allowed, excluded] = [new RuleIndex(language, layout), new RuleIndex(language, layout)];
  for (const { excludes, leaf } of list) {
    const index = excludes ? excluded : allowed;
    if (!index.rules.has(leaf.pattern)) index.add(leaf.pattern, undefined, layout.steps(leaf.parsed));
  }
  return (candidate) =>
    allowed.find(candidate, "some").length > 0 && !excluded.find(candidate, "some").length;
}
