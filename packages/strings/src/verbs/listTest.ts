import { RuleIndex } from "../map/RuleIndex.js";
import type { Language, Predicate } from "../pattern/Language.js";
import type { Layout } from "../pattern/Layout.js";
import { checkAllows, type ListRule, parseList } from "./parseList.js";

/** Up to this many rules, trying each is quicker than an index. */
const FEW = 4;

/** `compileList`, in any language. */
export function listTest<Parsed>(
  rules: Iterable<string>,
  language: Language<Parsed>,
  layout: Layout<Parsed>,
): Predicate {
  const list = parseList(rules, language, (pattern) => ({ pattern, parsed: language.parse(pattern) }));
  checkAllows(list, language, layout);

  const someOf = (side: typeof list): Predicate => {
    if (side.length <= FEW) {
      const tests = side.map(({ leaf }) => language.test(leaf.parsed));
      return (candidate) => tests.some((test) => test(candidate));
    }
    const index = new RuleIndex<Parsed, undefined>(language, layout);
    for (const { leaf } of side) index.add(leaf.pattern, undefined, layout.steps(leaf.parsed));
    return (candidate) => index.test(candidate);
  };
  const excludes = (rule: ListRule<unknown>) => rule.excludes;
  const isAllowed = someOf(list.filter((rule) => !excludes(rule)));
  const isExcluded = someOf(list.filter(excludes));
  return (candidate) => isAllowed(candidate) && !isExcluded(candidate);
}
